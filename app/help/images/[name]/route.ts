import { respond } from "@/app/respond";
import { getHelpImage } from "@/lib/console/help/get-help-image";

export function GET(_request: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  return respond(async () => new Response(await getHelpImage(await params)));
}
