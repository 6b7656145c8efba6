import * as z from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { AuditEvent, Prisma } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";
import { auditDetails } from "./audit-details";

export type { AuditEvent };

export interface AuditEntry extends AuditEvent {
  details: string[];
}

/** Not a day: only the browser knows when the reader's days start. */
const moment = z.iso.datetime({ offset: true }).optional().catch(undefined);

export const auditListSchema = listSchema(["id"], { order: "desc" }).extend({
  q: filterText,
  who: filterText,
  action: filterText,
  from: moment,
  to: moment,
});

export type AuditList = z.infer<typeof auditListSchema>;

export function auditWhere({ q, who, action, from, to }: AuditList): Prisma.AuditEventWhereInput {
  // PostgreSQL refuses a NUL in a text.
  const exactly = (text: string | undefined): string | undefined => text?.replaceAll("\0", "\ufffd") || undefined;
  return {
    textKey: { contains: searchKey(q?.trim() ?? "") },
    actor: exactly(who),
    action: exactly(action),
    at: { gte: from && new Date(from), lte: to && new Date(to) },
  };
}

export async function listAudit(list: AuditList): Promise<Page<AuditEntry>> {
  requireRole("administrator");
  const where = auditWhere(list);
  return pageOf(list, db().auditEvent.count({ where }), async (range) => {
    const events = await db().auditEvent.findMany({ where, orderBy: { id: list.order }, ...range });
    return events.map((event) => ({ ...event, details: auditDetails(event) }));
  });
}
