import { respond } from "@/app/respond";
import { getMetrics } from "@/lib/console/status/get-metrics";

export function GET(): Promise<Response> {
  return respond(async () => {
    const { type, text } = await getMetrics();
    return new Response(text, { headers: { "Content-Type": type, "Cache-Control": "no-store" } });
  });
}
