import type { Actor, Role } from "@/lib/console/actors/roles";
import { db } from "@/lib/db/database";

/** Sign-in is on from the first administrator on. The last one cannot be removed. */
export async function isSignInOn(): Promise<boolean> {
  return (await db().user.findFirst({ select: { id: true } })) !== null;
}

/** Who sent a request, by its API key or else its session. */
export async function identify(headers: Headers): Promise<Actor | undefined> {
  const key = headers.get("x-api-key") ?? /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  // A console without sign-in never loads the library.
  const { api } = (await import("./auth")).auth();
  const id = key
    ? (await api.verifyApiKey({ body: { key } })).key?.referenceId
    : (await api.getSession({ headers }))?.user.id;
  const user = id ? await db().user.findUnique({ where: { id, disabled: false } }) : null;
  return user
    ? { userId: user.id, name: `${user.name} <${user.email}>`, role: user.role as Role, byKey: !!key }
    : undefined;
}
