import type { Readable } from "node:stream";
import { audit, titleOf } from "@/lib/console/audit/audit";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { safeFileName } from "@/lib/extraction/pipeline/names/file-names";

export interface Download {
  name: string;
  type: string;
  bytes?: number;
  body: Readable;
}

/** Records that a version's file leaves the console, and gives the name to save it under. */
export async function recordDownload(version: ExtractedVersion, ending: string): Promise<string> {
  const name = safeFileName(`${version.application.name} ${version.name}${ending}`);
  await audit("Downloaded", titleOf(version), { after: name });
  return name;
}
