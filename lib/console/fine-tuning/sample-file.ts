import { requireRole } from "@/lib/console/actors/actor";
import { openSources } from "@/lib/console/extractions/open-sources";
import type { Sample } from "@/lib/dump/layout";
import { HEAD_BYTES } from "@/lib/dump/layout";
import { PdsError } from "@/lib/errors";
import { withInnerArchives } from "@/lib/sources/inner-archives";
import { peek } from "@/lib/sources/peek";

/** The starts of files as they were delivered, in one pass. Those that the sources no longer have are left out. */
export async function* samplesOf(versionId: number, paths: string[]): AsyncGenerator<[path: string, sample: Sample]> {
  const wanted = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const opens = (archive: string): boolean =>
    [...wanted.keys()].some((path) => path.startsWith(`${archive.toLowerCase()}/`));
  if (wanted.size === 0) return;
  try {
    for (const source of await openSources(versionId)) {
      for await (const entry of withInnerArchives(source, { opens })) {
        const path = entry.kind === "file" ? wanted.get(entry.path.toLowerCase()) : undefined;
        if (path === undefined) continue;
        const { head, whole, close } = await peek(entry.chunks(), HEAD_BYTES);
        const sample = { head: new Uint8Array(head), whole, size: entry.size, records: entry.dataSet?.records };
        await close();
        yield [path, sample];
        wanted.delete(path.toLowerCase());
        if (wanted.size === 0) return;
      }
    }
  } catch (error) {
    if (!(error instanceof PdsError)) throw error;
  }
}

/** The start of a file as it was delivered, unless its source is gone or no longer has it. */
export async function sampleFile({
  versionId,
  path,
}: {
  versionId: number;
  path: string;
}): Promise<Sample | undefined> {
  requireRole("deliverer");
  for await (const [, sample] of samplesOf(versionId, [path])) return sample;
  return undefined;
}
