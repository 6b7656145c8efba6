import { auditAs, auditEvent } from "@/lib/console/audit/audit";
import { userKeySchema } from "@/lib/console/schemas";
import { exclusively, type Transaction } from "@/lib/db/database";
import { auth } from "./auth";
import { addToTally } from "./tallies";

const STRANGER = "Not signed in";
const FAILED = "Failed to sign in";
const FAILED_OFTEN = "Failed to sign in, counted";
const DAY_MS = 24 * 60 * 60 * 1000;

/** Anyone can fail to sign in, so only so many failures a day get an event each. */
export const LISTED_FAILURES = 500;

export interface Attempt {
  by: "password" | "single sign-on";
  /** The client's address. */
  from: string;
}

/** Records the sign-in, if the response starts a session, and says whether it does. */
export async function auditSuccess(response: Response, attempt: Attempt): Promise<boolean> {
  const cookie = response.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
  const user = (await auth().api.getSession({ headers: new Headers({ cookie }) }))?.user;
  if (user) await auditAs(`${user.name} <${user.email}>`, "Signed in", user.email, { after: attempt });
  return user !== undefined;
}

/** One event a day for each user, so that a flood does not hide whose password is guessed, and one for all other addresses. */
async function countFailure(email: string | undefined, day: number, transaction: Transaction): Promise<void> {
  const known = email && (await transaction.user.count({ where: { email } })) > 0;
  const subject = known ? email : "Addresses of no user";
  const failures = await addToTally(`audit|${subject}`, day + DAY_MS, transaction);
  const data = auditEvent(STRANGER, FAILED_OFTEN, subject, { after: { furtherFailuresThatDay: failures } });
  const where = { action: FAILED_OFTEN, subject, at: { gte: new Date(day) } };
  const earlier = await transaction.auditEvent.findFirst({ where, orderBy: { id: "desc" } });
  if (earlier) await transaction.auditEvent.update({ where: { id: earlier.id }, data });
  else await transaction.auditEvent.create({ data });
}

/** `claimed` is kept only if it is an email address: it can be of any length, or a password in the wrong field. */
export function auditFailure(claimed: unknown, reason: string, attempt: Attempt): Promise<void> {
  const email = userKeySchema.safeParse({ email: claimed }).data?.email;
  const day = Date.now() - (Date.now() % DAY_MS);
  return exclusively(async (transaction) => {
    if ((await addToTally("audit", day + DAY_MS, transaction)) > LISTED_FAILURES)
      return countFailure(email, day, transaction);
    await auditAs(STRANGER, FAILED, email ?? "No address", { after: { ...attempt, reason } }, transaction);
  });
}
