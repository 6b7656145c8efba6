import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import { auditDetails } from "@/lib/console/audit/audit-details";
import { type AuditList, auditWhere } from "@/lib/console/audit/list-audit";
import { db } from "@/lib/db/database";
import { csvDownload } from "./csv";
import type { Download } from "./download";

const COLUMNS = ["When (UTC)", "Who", "Did", "What", "Details"];
const BATCH = 500;

const inUtc = (moment: Date | string): string => new Date(moment).toISOString().slice(0, 19).replace("T", " ");

/** Each batch goes on from the last id, so events that come meanwhile shift nothing. */
async function* rows(list: AuditList, newest: number): AsyncGenerator<unknown[]> {
  const where = { ...auditWhere(list), id: { lte: newest } };
  for (let rest = {}; ; ) {
    const events = await db().auditEvent.findMany({
      where: { AND: [where, rest] },
      orderBy: { id: list.order },
      take: BATCH,
    });
    for (const event of events) {
      yield [
        inUtc(event.at),
        event.actor,
        event.action,
        event.subject,
        auditDetails(event).flatMap((line) => line.split("\n")),
      ];
    }
    if (events.length < BATCH) return;
    rest = { id: { [list.order === "asc" ? "gt" : "lt"]: events.at(-1)?.id } };
  }
}

/** Every page of the audit, filtered and sorted as it is on the screen. */
export async function downloadAudit(list: AuditList): Promise<Download> {
  requireRole("administrator");
  const { _max: newest } = await db().auditEvent.aggregate({ _max: { id: true } });
  const { q, who, action, from, to } = list;
  const filters = { text: q, who, action, from: from && `${inUtc(from)} UTC`, to: to && `${inUtc(to)} UTC` };
  await audit("Downloaded", "Audit", { after: filters });
  return csvDownload("audit.csv", COLUMNS, rows(list, newest.id ?? 0));
}
