import { requireRole } from "@/lib/console/actors/actor";
import { db, type Transaction } from "@/lib/db/database";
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

/** Records what the actor did. Of two objects, only the fields that differ are kept. */
export async function audit(
  action: string,
  subject: string,
  { before, after }: { before?: Value; after?: Value } = {},
  database: Transaction = db(),
): Promise<void> {
  const actor = requireRole("viewer").name;
  const stored = { before: inWords(before, after), after: inWords(after, before) };
  await database.auditEvent.create({
    data: {
      actor,
      action,
      subject,
      ...stored,
      textKey: searchKey(`${actor} ${action} ${subject} ${auditDetails(stored).join(" ")}`),
    },
  });
}

export function titleOf({ application, name }: { application: { name: string }; name: string }): string {
  return `${application.name} › ${name}`;
}
