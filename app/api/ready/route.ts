import { respond } from "@/app/respond";
import { checkReadiness } from "@/lib/console/status/check-readiness";

export function GET(): Promise<Response> {
  return respond(async () => {
    const readiness = await checkReadiness();
    return Response.json(readiness, { status: readiness.ready ? 200 : 503, headers: { "Cache-Control": "no-store" } });
  });
}
