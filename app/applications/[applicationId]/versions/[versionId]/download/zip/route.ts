import { attachment, respond } from "@/app/respond";
import { downloadVersion } from "@/lib/console/review/downloads";
import { type VersionRoute, versionKeyOf } from "../../version-page";

export function GET(request: Request, route: VersionRoute): Promise<Response> {
  const workspace = new URL(request.url).searchParams.get("workspace") === "true";
  return respond(async () => attachment(await downloadVersion({ ...(await versionKeyOf(route)), workspace })));
}
