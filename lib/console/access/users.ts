import { randomUUID } from "node:crypto";
import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import type { Role } from "@/lib/console/actors/roles";
import { audit } from "@/lib/console/audit/audit";
import { listSchema, type Page, pageOfAll } from "@/lib/console/lists";
import type { addUserSchema, changeUserSchema, resetPasswordSchema, userKeySchema } from "@/lib/console/schemas";
import { db, exclusively, type Transaction, unlessTaken } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { requireInPerson } from "./in-person";
import { singleSignOn } from "./site";

export interface User {
  name: string;
  email: string;
  role: Role;
  disabled: boolean;
}

export const userListSchema = listSchema(["name", "email", "role"]);

// A console without sign-in never loads the library.
const hashPassword = async (password: string): Promise<string> =>
  (await import("better-auth/crypto")).hashPassword(password);

const now = () => ({ createdAt: new Date(), updatedAt: new Date() });
const credential = (userId: string, password: string) => ({
  id: randomUUID(),
  providerId: "credential",
  accountId: userId,
  userId,
  password,
  ...now(),
});

export async function listUsers(list: z.infer<typeof userListSchema>): Promise<Page<User>> {
  requireRole("administrator");
  const users = (await db().user.findMany({
    select: { name: true, email: true, role: true, disabled: true },
  })) as User[];
  return pageOfAll(list, users, (user) => user[list.sort]);
}

async function findUser(email: string, transaction: Transaction) {
  const user = await transaction.user.findUnique({ where: { email } });
  if (!user) throw new PdsError("NOT_FOUND", `There is no user ${email}. Check the address.`);
  return user;
}

/** Makes a change to the users, unless it would leave no administrator. */
function keepingAdministrator(change: (transaction: Transaction) => Promise<void>): Promise<void> {
  return exclusively(async (transaction) => {
    await change(transaction);
    if ((await transaction.user.count({ where: { role: "administrator", disabled: false } })) === 0)
      throw new PdsError("CONFLICT", "The console needs an administrator, so nothing was changed. Add one first.");
  });
}

/** The first user turns sign-in on. One without a password can use single sign-on only. */
export async function addUser({ password, ...user }: z.infer<typeof addUserSchema>): Promise<void> {
  requireInPerson("administrator");
  if (password === "" && !singleSignOn())
    throw new PdsError("INVALID", "Without single sign-on, a user needs a password", { field: "password" });
  const hash = password && (await hashPassword(password));
  await keepingAdministrator(async (transaction) => {
    const id = randomUUID();
    await unlessTaken(
      transaction.user.create({ data: { id, ...user, emailVerified: true, ...now() } }),
      "email",
      `There is already a user ${user.email}`,
    );
    if (hash) await transaction.account.create({ data: credential(id, hash) });
    await audit("Added a user", user.email, { after: user }, transaction);
  });
}

export function changeUser({ email, ...after }: z.infer<typeof changeUserSchema>): Promise<void> {
  requireInPerson("administrator");
  return keepingAdministrator(async (transaction) => {
    const { id, name, role, disabled } = await findUser(email, transaction);
    const ended = after.disabled ? { sessions: { deleteMany: {} }, keys: { deleteMany: {} } } : {};
    await transaction.user.update({ where: { id }, data: { ...after, ...ended } });
    await audit("Changed a user", email, { before: { name, role, disabled }, after }, transaction);
  });
}

export function deleteUser({ email }: z.infer<typeof userKeySchema>): Promise<void> {
  requireInPerson("administrator");
  return keepingAdministrator(async (transaction) => {
    await transaction.user.delete({ where: { id: (await findUser(email, transaction)).id } });
    await audit("Deleted a user", email, {}, transaction);
  });
}

/** Sets a password, and ends the user's sessions and keys: whoever knew the old one could have made both. */
export async function resetPassword({ email, password }: z.infer<typeof resetPasswordSchema>): Promise<void> {
  requireInPerson("administrator");
  const hash = await hashPassword(password);
  await exclusively(async (transaction) => {
    const { id: userId } = await findUser(email, transaction);
    await transaction.session.deleteMany({ where: { userId } });
    const { count } = await transaction.apikey.deleteMany({ where: { referenceId: userId } });
    await transaction.account.deleteMany({ where: { userId, providerId: "credential" } });
    await transaction.account.create({ data: credential(userId, hash) });
    await audit("Reset a password", email, { after: count > 0 ? { keysRevoked: count } : null }, transaction);
  });
}
