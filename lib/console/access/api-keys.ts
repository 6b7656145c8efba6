import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { requireInPerson } from "./in-person";
import type { newApiKeySchema } from "./key-lifetime";

const DAY_SECONDS = 24 * 60 * 60;

export interface ApiKey {
  id: string;
  name: string | null;
  /** Its first characters. The rest is stored only as a hash. */
  start: string | null;
  createdAt: Date;
  lastRequest: Date | null;
  /** From then on the sign-in library refuses the key, and deletes it when it next meets it. */
  expiresAt: Date | null;
}

function ownId(): string {
  const { userId } = requireRole("viewer");
  if (!userId)
    throw new PdsError("CONFLICT", "Sign-in is off, so the API needs no key. Create an administrator first.");
  return userId;
}

export function listApiKeys(): Promise<ApiKey[]> {
  const select = { id: true, name: true, start: true, createdAt: true, lastRequest: true, expiresAt: true };
  return db().apikey.findMany({ where: { referenceId: ownId() }, select, orderBy: { createdAt: "asc" } });
}

/** Returns the key, this once. It acts with its user's role. */
export async function createApiKey({ name, days }: z.infer<typeof newApiKeySchema>): Promise<string> {
  requireInPerson("viewer");
  const expiresIn = days ? days * DAY_SECONDS : null;
  const userId = ownId();
  // Only now: the API loads this module with its first request, and may never need the library.
  const { auth } = await import("./auth");
  const { key } = await auth().api.createApiKey({ body: { userId, name, expiresIn } });
  await audit("Created an API key", name, { after: days ? `Expires after ${days} days` : "Never expires" });
  return key;
}

export async function revokeApiKey({ id }: { id: string }): Promise<void> {
  const where = { id, referenceId: ownId() };
  const key = await db().apikey.findFirst({ where });
  if ((await db().apikey.deleteMany({ where })).count > 0) await audit("Revoked an API key", key?.name ?? "");
}
