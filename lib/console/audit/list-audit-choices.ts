import { requireRole } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";

export interface AuditChoices {
  actors: string[];
  actions: string[];
}

/** Who and what the audit can be filtered by: those that are in it, deleted users too. */
export async function listAuditChoices(): Promise<AuditChoices> {
  requireRole("administrator");
  const pairs = await db().auditEvent.groupBy({ by: ["actor", "action"] });
  const sorted = (texts: string[]): string[] => [...new Set(texts)].sort((a, b) => a.localeCompare(b, "en"));
  return { actors: sorted(pairs.map(({ actor }) => actor)), actions: sorted(pairs.map(({ action }) => action)) };
}
