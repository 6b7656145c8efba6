import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { AuditEvent } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";

export type { AuditEvent };

export const auditListSchema = listSchema(["id"], { order: "desc" }).extend({ q: filterText });

export async function listAudit(list: z.infer<typeof auditListSchema>): Promise<Page<AuditEvent>> {
  requireRole("administrator");
  const where = { textKey: { contains: searchKey(list.q?.trim() ?? "") } };
  return pageOf(list, db().auditEvent.count({ where }), (range) =>
    db().auditEvent.findMany({ where, orderBy: { id: list.order }, ...range }),
  );
}
