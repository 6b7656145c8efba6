import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { text } from "node:stream/consumers";
import type { z } from "zod";
import { isSignInOn } from "@/lib/console/access/identify";
import { addUser, resetPassword } from "@/lib/console/access/users";
import { trustProcess } from "@/lib/console/actors/actor";
import { addUserSchema, resetPasswordSchema } from "@/lib/console/schemas";
import { PdsError } from "@/lib/errors";
import { ROOT } from "@/lib/server/installation";
import { openStore } from "@/lib/store/open-store";
import { printable } from "@/lib/words";
import { openExisting } from "./maintenance";

/** From PDS_PASSWORD, a pipe or the terminal. An argument would show in the list of processes. */
async function readPassword(): Promise<string> {
  if (process.env.PDS_PASSWORD !== undefined) return process.env.PDS_PASSWORD;
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, "");
  const terminal = createInterface({
    input: process.stdin,
    output: new Writable({ write: (_chunk, _encoding, done) => done() }),
    terminal: true,
  });
  const answers: string[] = [];
  for (const prompt of ["Password: ", "\nOnce more: "]) {
    process.stderr.write(prompt);
    answers.push(await terminal.question(""));
  }
  terminal.close();
  process.stderr.write("\n");
  if (answers[0] !== answers[1]) throw new PdsError("USAGE", "The two passwords differ. Try again.");
  return answers[0] ?? "";
}

function checked<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(input);
  if (error)
    throw new PdsError("USAGE", error.issues.map(({ path, message }) => `${String(path[0])}: ${message}.`).join(" "));
  return data;
}

export async function addUserCommand(
  email: string,
  { data, name, role }: { data: string; name?: string; role?: string },
): Promise<void> {
  trustProcess();
  await openStore({ data, root: ROOT });
  const usual = (await isSignInOn()) ? "viewer" : "administrator";
  const user = checked(addUserSchema, {
    email,
    name: name ?? email.split("@")[0],
    role: role ?? usual,
    password: await readPassword(),
  });
  await addUser(user);
  console.log(`${user.email} was added as ${user.role}, in ${process.env.PDS_DATA_DIR}. Sign-in is on.`);
}

export async function resetPasswordCommand(email: string, { data }: { data: string }): Promise<void> {
  await openExisting(data);
  await resetPassword(checked(resetPasswordSchema, { email, password: await readPassword() }));
  console.log(
    printable(`The password of ${email} was set, and their sessions were ended. Their API keys were revoked.`),
  );
}
