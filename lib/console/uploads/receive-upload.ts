import { Server, type Upload } from "@tus/server";
import { requireRole } from "@/lib/console/actors/actor";
import { causeOf, codeOf } from "@/lib/errors";
import { limitOf, overLimit } from "@/lib/limits";
import { discardUpload } from "@/lib/store/originals";
import { isKept, OWNER, openUpload, uploadStore } from "@/lib/store/uploads";

/** A refusal, as the tus server takes it. */
interface Refusal {
  status_code: number;
  body: string;
}

const GONE: Refusal = {
  status_code: 404,
  body: "The upload has expired, was already used, or is another user's. Upload the file again.",
};
const KEPT: Refusal = {
  status_code: 409,
  body: "The upload is now the original of a version. Delete that version, or its originals, instead.",
};

let server: Server | undefined;

async function explain(request: Request, error: Error | { status_code: number }): Promise<Refusal | undefined> {
  if ("status_code" in error && error.status_code === 413)
    return { status_code: 413, body: overLimit("PDS_MAX_UPLOAD_BYTES", "The file").message };
  if (codeOf(error) !== "ENOSPC" && codeOf(error) !== "EDQUOT") return undefined;
  // What has arrived would keep the disk full for everyone else. The address of a POST names nothing that was admitted.
  const id = request.method === "PATCH" && /\/([0-9a-f]{32})$/.exec(new URL(request.url).pathname)?.[1];
  if (id) await discardUpload(id);
  return { status_code: 507, body: `On the server, ${causeOf(error)}. Free some space there, and upload it again.` };
}

/** Left to itself, the tus server would delete any file in the folder, a version's original too. */
async function admit({ method }: Request, id: string): Promise<void> {
  if (method === "POST" || (await openUpload(id, requireRole("deliverer").userId))) return;
  throw method === "DELETE" && (await isKept(id)) ? KEPT : GONE;
}

async function nameOwner(_request: Request, upload: Upload): Promise<Pick<Upload, "metadata">> {
  return { metadata: { ...upload.metadata, [OWNER]: requireRole("deliverer").userId ?? null } };
}

/** The protocol has a client's metadata come back as it was sent. */
function hideOwner({ headers }: Response): void {
  const pairs = headers.get("Upload-Metadata")?.split(",") ?? [];
  const sent = pairs.filter((pair) => pair.split(" ")[0] !== OWNER).join(",");
  if (sent) headers.set("Upload-Metadata", sent);
  else headers.delete("Upload-Metadata");
}

/** Answers one request of the tus protocol, streaming its body to disk. */
export async function receiveUpload(request: Request): Promise<Response> {
  requireRole("deliverer");
  server ??= new Server({
    path: "/api/v1/uploads",
    datastore: uploadStore(),
    maxSize: limitOf("PDS_MAX_UPLOAD_BYTES"),
    relativeLocation: true,
    // By default any site's pages may upload.
    allowedOrigins: () => false,
    onIncomingRequest: admit,
    onUploadCreate: nameOwner,
    onResponseError: explain,
  });
  const response = await server.handleWeb(request);
  hideOwner(response);
  return response;
}
