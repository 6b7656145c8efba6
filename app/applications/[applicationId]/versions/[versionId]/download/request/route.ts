import { attachment, queryOf, respond } from "@/app/respond";
import { downloadRequest, REQUEST_FORMATS } from "@/lib/console/completeness/request-missing";
import { type VersionRoute, versionKeyOf } from "../../version-page";

export function GET(request: Request, route: VersionRoute): Promise<Response> {
  const format = REQUEST_FORMATS.find((each) => each === queryOf(request).format) ?? "csv";
  return respond(async () => attachment(await downloadRequest({ ...(await versionKeyOf(route)), format })));
}
