import type { Actor, Role } from "@/lib/console/actors/roles";
import { db } from "@/lib/db/database";
import { databaseAway } from "@/lib/errors";

/** Sign-in is on from the first administrator on. The last one cannot be removed. */
export async function isSignInOn(): Promise<boolean> {
  return (await db().user.findFirst({ select: { id: true } })) !== null;
}

// A console without sign-in never loads the library.
const library = async () => (await import("./auth")).auth().api;

async function ownerOfKey(key: string): Promise<string | undefined> {
  const owner = (await (await library()).verifyApiKey({ body: { key } })).key?.referenceId;
  if (owner) return owner;
  // better-auth calls a key invalid when the database fails, too.
  const { defaultKeyHasher } = await import("@better-auth/api-key");
  const stored = await db().apikey.findUnique({ where: { key: await defaultKeyHasher(key) } });
  if (stored && stored.enabled !== false && !(stored.expiresAt && stored.expiresAt <= new Date())) throw databaseAway();
  return undefined;
}

async function ownerOfSession(headers: Headers): Promise<string | undefined> {
  try {
    return (await (await library()).getSession({ headers }))?.user.id;
  } catch (error) {
    // This is all that better-auth says of a database that fails.
    throw (error as { body?: { code?: string } }).body?.code === "FAILED_TO_GET_SESSION" ? databaseAway(error) : error;
  }
}

/** Who sent a request, by its API key or else its session. Throws where that cannot be told. */
export async function identify(headers: Headers): Promise<Actor | undefined> {
  const key = headers.get("x-api-key") ?? /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  const id = await (key ? ownerOfKey(key) : ownerOfSession(headers));
  const user = id ? await db().user.findUnique({ where: { id, disabled: false } }) : null;
  return user
    ? { userId: user.id, name: `${user.name} <${user.email}>`, role: user.role as Role, byKey: !!key }
    : undefined;
}
