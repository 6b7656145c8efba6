import { requireRole } from "@/lib/console/actors/actor";
import { openSources } from "@/lib/console/extractions/open-sources";
import type { Sample } from "@/lib/dump/detection/preview";
import { HEAD_BYTES } from "@/lib/dump/layout";
import { PdsError } from "@/lib/errors";
import { peek } from "@/lib/sources/peek";

/** The start of a file as it was delivered, unless its source is gone or no longer has it. */
export async function sampleFile({
  versionId,
  path,
}: {
  versionId: number;
  path: string;
}): Promise<Sample | undefined> {
  requireRole("deliverer");
  try {
    for (const source of await openSources(versionId)) {
      for await (const entry of source) {
        if (entry.kind !== "file" || entry.path.toLowerCase() !== path.toLowerCase()) continue;
        const { head, whole, chunks } = await peek(entry.chunks(), HEAD_BYTES);
        // Leaving the loop closes the file.
        for await (const _ of chunks) break;
        return { head: new Uint8Array(head), whole, size: entry.size };
      }
    }
  } catch (error) {
    if (!(error instanceof PdsError)) throw error;
  }
  return undefined;
}
