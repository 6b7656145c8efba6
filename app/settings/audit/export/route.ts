import { attachment, queryOf, respond } from "@/app/respond";
import { auditListSchema } from "@/lib/console/audit/list-audit";
import { downloadAudit } from "@/lib/console/downloads/download-audit";

export function GET(request: Request): Promise<Response> {
  return respond(async () => attachment(await downloadAudit(auditListSchema.parse(queryOf(request)))));
}
