import { buffer } from "node:stream/consumers";
import { Upload } from "tus-js-client";
import { expect, test } from "vitest";
import { listening } from "./testing/network";
import { explainUploadError, UPLOAD_OPTIONS } from "./uploading";

/** Sends 8 bytes in two pieces. After the first, so many requests get this status, as from a proxy whose console is away. */
async function interrupted(status: number, times: number) {
  const seen = { begun: 0, bytes: 0, error: "" };
  let [offset, refusals] = [0, times];
  const endpoint = await listening(async (request, response) => {
    const { length } = await buffer(request);
    if (offset > 0 && refusals-- > 0) return response.writeHead(request.method === "HEAD" ? status : 502).end();
    if (request.method === "POST") [seen.begun, offset] = [seen.begun + 1, 0];
    offset += length;
    seen.bytes += length;
    response.writeHead(200, { Location: "/1", "Upload-Offset": offset, "Upload-Length": 8 }).end();
  });
  const options = { ...UPLOAD_OPTIONS, endpoint, chunkSize: 4, retryDelays: Array(5).fill(0) };
  seen.error = await new Promise((resolve) => {
    const onError = (error) => resolve(explainUploadError("A.zip", error));
    new Upload(Buffer.alloc(8), { ...options, onError, onSuccess: () => resolve("") }).start();
  });
  return seen;
}

test.each([502, 503, 504, 521, 429])("after a proxy's %i an upload goes on from where it was", async (status) => {
  expect(await interrupted(status, 3)).toEqual({ begun: 1, bytes: 8, error: "" });
});

test("one that is gone begins again", async () => {
  expect(await interrupted(404, 2)).toEqual({ begun: 2, bytes: 12, error: "" });
});

test.each([
  [401, "Sign in again"],
  [502, "keeps answering 502"],
])("a lasting %i is explained, and begins no other upload", async (status, words) => {
  expect(await interrupted(status, 99)).toEqual({ begun: 1, bytes: 4, error: expect.stringContaining(words) });
});
