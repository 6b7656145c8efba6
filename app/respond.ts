import { Readable } from "node:stream";
import type { Download } from "@/lib/console/downloads/download";
import { retryHeader } from "@/lib/errors";
import { Meter } from "@/lib/limits";
import { reportFailure } from "@/lib/report-failure";

/** Runs a route's work, and turns its failure into a problem document. */
export async function respond(work: () => Promise<Response>): Promise<Response> {
  try {
    return await work();
  } catch (thrown) {
    const problem = reportFailure(thrown);
    return Response.json(problem, {
      status: problem.status,
      headers: { "Content-Type": "application/problem+json", ...retryHeader(problem) },
    });
  }
}

export function attachment({ name, type, bytes, body }: Download): Response {
  const plain = name.replace(/[^ -~]|["\\%]/g, "_");
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const headers = new Headers({
    "Content-Type": type,
    "Content-Disposition": `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`,
    "Cache-Control": "no-store",
  });
  if (bytes !== undefined) headers.set("Content-Length", String(bytes));
  // Counted in chunks: by default the stream would queue thousands of them for a slow reader.
  return new Response(Readable.toWeb(body, { strategy: { highWaterMark: 4 } }) as ReadableStream, { headers });
}

export function queryOf(request: Request): Record<string, string> {
  return Object.fromEntries(new URL(request.url).searchParams);
}

/** Counted as it is read, since a request need not state its length. */
export async function bodyOf(request: Request): Promise<string> {
  const meter = new Meter("PDS_MAX_REQUEST_BYTES");
  const chunks: Uint8Array[] = [];
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    meter.add(chunk.length, "The request");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
