import { attachment, queryOf, respond } from "@/app/respond";
import { downloadReport } from "@/lib/console/workflow/download-report";
import { type VersionRoute, versionKeyOf } from "../../version-page";

export function GET(request: Request, route: VersionRoute): Promise<Response> {
  const format = queryOf(request).format === "json" ? "json" : "html";
  return respond(async () => attachment(await downloadReport({ ...(await versionKeyOf(route)), format })));
}
