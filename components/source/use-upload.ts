import { useEffect, useRef, useState } from "react";
import type { Upload } from "tus-js-client";
import { explainUploadError, UPLOAD_OPTIONS, UPLOADS } from "@/lib/uploading";
import type { ActionResult } from "../forms/action-result";
import type { Parcel } from "./dropped";

export interface UploadProgress {
  sent: number;
  size: number;
  /** The connection is lost, and is being tried again. */
  waiting: boolean;
}

export interface Uploader {
  progress: UploadProgress | undefined;
  /** Gives the upload's id. What was sent before, whole or in part, goes on from where it was. */
  send(parcel: Parcel): Promise<ActionResult<string>>;
  /** Stops, and deletes what the server has. */
  cancel(): void;
}

export function useUpload(): Uploader {
  const [progress, setProgress] = useState<UploadProgress>();
  const current = useRef<Upload>(undefined);
  useEffect(() => () => void current.current?.abort(), []);

  const sending = progress !== undefined;
  useEffect(() => {
    if (!sending) return;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [sending]);

  async function send({ name, body, fingerprint }: Parcel): Promise<ActionResult<string>> {
    const { size } = body;
    let accepted = 0;
    setProgress({ sent: 0, size, waiting: false });
    const { Upload } = await import("tus-js-client");
    const result = await new Promise<ActionResult<string>>((resolve) => {
      // To a request, a file that can no longer be read looks like a lost connection.
      async function stopIfUnreadable(): Promise<void> {
        const readable = await body
          .slice(accepted, accepted + UPLOAD_OPTIONS.chunkSize)
          .arrayBuffer()
          .then(
            () => true,
            () => false,
          );
        if (readable) return;
        await upload.abort();
        resolve({
          ok: false,
          message: `${name}: a file was changed, moved or locked after you chose it. Choose it again.`,
        });
      }
      const upload = new Upload(body, {
        endpoint: UPLOADS,
        metadata: { filename: name },
        fingerprint: async () => fingerprint,
        ...UPLOAD_OPTIONS,
        onShouldRetry: (error, attempt) => {
          setProgress((old) => old && { ...old, waiting: true });
          if (attempt < 2) void stopIfUnreadable();
          return UPLOAD_OPTIONS.onShouldRetry(error);
        },
        onChunkComplete: (_chunk, all) => {
          accepted = all;
        },
        onProgress: (sent) => setProgress({ sent, size, waiting: false }),
        onError: (error) => resolve({ ok: false, message: explainUploadError(name, error) }),
        onSuccess: () => resolve({ ok: true, value: upload.url?.split("/").at(-1) ?? "" }),
      });
      current.current = upload;
      upload.findPreviousUploads().then((earlier) => {
        const last = earlier.toSorted((a, b) => Date.parse(a.creationTime) - Date.parse(b.creationTime)).at(-1);
        if (last) upload.resumeFromPreviousUpload(last);
        upload.start();
      });
    });
    setProgress(undefined);
    return result;
  }

  // What cannot be deleted now expires on the server.
  return { progress, send, cancel: () => void current.current?.abort(true).catch(() => {}) };
}
