import { requireRole } from "@/lib/console/actors/actor";
import { db, type Transaction } from "@/lib/db/database";
import type { AuditEvent } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";
import { auditDetails } from "./audit-details";

type Value = string | object | null | undefined;

function inWords(value: Value, other: Value): string | null {
  if (typeof value === "string") return value || null;
  const changed = Object.entries(value ?? {}).filter(
    ([key, each]) => JSON.stringify(each) !== JSON.stringify(Object(other)[key]),
  );
  return changed.map(([key, each]) => `${key}: ${JSON.stringify(each)}`).join(", ") || null;
}

interface Change {
  before?: Value;
  after?: Value;
}

/** An event as it is stored. Of two objects, only the fields that differ are kept. */
export function auditEvent(
  actor: string,
  action: string,
  subject: string,
  { before, after }: Change,
): Omit<AuditEvent, "id" | "at"> {
  const stored = { before: inWords(before, after), after: inWords(after, before) };
  const textKey = searchKey(`${actor} ${action} ${subject} ${auditDetails(stored).join(" ")}`);
  return { actor, action, subject, ...stored, textKey };
}

/** For what happens before a request has an actor. */
export async function auditAs(
  actor: string,
  action: string,
  subject: string,
  change: Change,
  database: Transaction = db(),
): Promise<void> {
  await database.auditEvent.create({ data: auditEvent(actor, action, subject, change) });
}

/** Records what the actor did. */
export async function audit(
  action: string,
  subject: string,
  change: Change = {},
  database: Transaction = db(),
): Promise<void> {
  await auditAs(requireRole("viewer").name, action, subject, change, database);
}

export function titleOf({ application, name }: { application: { name: string }; name: string }): string {
  return `${application.name} › ${name}`;
}
