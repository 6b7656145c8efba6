import { Server } from "@tus/server";
import { requireRole } from "@/lib/console/actors/actor";
import { causeOf, codeOf } from "@/lib/errors";
import { limitOf, overLimit } from "@/lib/limits";
import { discardUpload } from "@/lib/store/originals";
import { uploadStore } from "@/lib/store/uploads";

let server: Server | undefined;

async function explain(
  request: Request,
  error: Error | { status_code: number },
): Promise<{ status_code: number; body: string } | undefined> {
  if ("status_code" in error && error.status_code === 413)
    return { status_code: 413, body: overLimit("PDS_MAX_UPLOAD_BYTES", "The file").message };
  if (codeOf(error) !== "ENOSPC" && codeOf(error) !== "EDQUOT") return undefined;
  // What has arrived would keep the disk full for everyone else.
  const id = /[0-9a-f]{32}$/.exec(request.url)?.[0];
  if (id) await discardUpload(id);
  return { status_code: 507, body: `On the server, ${causeOf(error)}. Free some space there, and upload it again.` };
}

/** Answers one request of the tus protocol, streaming its body to disk. */
export function receiveUpload(request: Request): Promise<Response> {
  requireRole("deliverer");
  server ??= new Server({
    path: "/api/v1/uploads",
    datastore: uploadStore(),
    maxSize: limitOf("PDS_MAX_UPLOAD_BYTES"),
    relativeLocation: true,
    // By default any site's pages may upload.
    allowedOrigins: () => false,
    onResponseError: explain,
  });
  return server.handleWeb(request);
}
