import { createReadStream, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { create } from "tar";
import * as tus from "tus-js-client";
import { PdsError } from "@/lib/errors";
import { unreadable } from "@/lib/sources/entry";
import { openSource } from "@/lib/sources/open-source";
import { explainUploadError, UPLOAD_OPTIONS, UPLOADS } from "@/lib/uploading";
import { sized } from "@/lib/words";
import type { ApiClient } from "./api-client";
import { showStatus } from "./terminal";

/** Remembers unfinished uploads from run to run. Without a home folder they resume within a run only. */
function memory(): Pick<tus.UploadOptions, "urlStorage"> {
  try {
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "pds-console");
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { FileUrlStorage } = tus as unknown as {
      FileUrlStorage: new (path: string) => tus.UploadOptions["urlStorage"];
    };
    return { urlStorage: new FileUrlStorage(join(folder, "uploads.json")) };
  } catch {
    return {};
  }
}

function send(
  client: ApiClient,
  path: string,
  name: string,
  remembered: boolean,
  signal: AbortSignal,
): Promise<string> {
  return new Promise((done, fail) => {
    const upload = new tus.Upload(createReadStream(path), {
      ...UPLOAD_OPTIONS,
      ...(remembered && memory()),
      endpoint: client.origin + UPLOADS,
      headers: client.headers,
      httpStack: new tus.DefaultHttpStack({ agent: client.agent }),
      metadata: { filename: name },
      removeFingerprintOnSuccess: true,
      onProgress: (sent, all) => showStatus(`Uploading: ${sized(sent)} of ${sized(all)}`),
      onError: (error) => fail(new PdsError("UNREACHABLE", explainUploadError(name, error))),
      onSuccess: () => done(upload.url?.split("/").at(-1) ?? ""),
    });
    signal.addEventListener("abort", () =>
      upload.abort().then(() => fail(new PdsError("CANCELLED", "The upload was stopped."))),
    );
    upload.findPreviousUploads().then(
      ([earlier]) => {
        if (earlier) upload.resumeFromPreviousUpload(earlier);
        upload.start();
      },
      () => upload.start(),
    );
  });
}

/** Packs the entries that `extract` would read, in its order. Links stay links, and are reported by the server. */
async function pack(folder: string, file: string): Promise<void> {
  const paths = ["."];
  for await (const { path } of openSource(folder)) paths.push(`./${path}`);
  // With a cache that remembers nothing, a second name of a file is packed as a file, and not as a link to the first.
  const linkCache = Object.assign(new Map(), { get: () => undefined });
  await create({ file, cwd: folder, gzip: { level: 1 }, noDirRecurse: true, strict: true, linkCache }, paths).catch(
    (error) => {
      throw unreadable(folder, error);
    },
  );
}

/** Uploads a file, or a folder as a tar.gz, and gives the upload's id. */
export async function uploadInput(client: ApiClient, input: string, signal: AbortSignal): Promise<string> {
  const name = basename(resolve(input));
  if (!statSync(input).isDirectory()) return send(client, resolve(input), name, true, signal);
  const scratch = mkdtempSync(join(tmpdir(), "pds-deliver-"));
  try {
    showStatus(`Packing ${name}`);
    await pack(input, join(scratch, "folder"));
    return await send(client, join(scratch, "folder"), `${name}.tar.gz`, false, signal);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
