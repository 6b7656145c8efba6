import { statSync } from "node:fs";
import { rm } from "node:fs/promises";
import type { NamedSource } from "@/lib/sources/entry";
import { openSource } from "@/lib/sources/open-source";
import { uploadPath } from "./data-folder";

/** The files in an upload that a version keeps. `name` is the one that it was uploaded under. */
export function openOriginal(uploadId: string, name: string): NamedSource {
  return openSource(uploadPath(uploadId), { name });
}

/** Nothing where it is gone. */
export function sizeOfUpload(uploadId: string): number | undefined {
  return statSync(uploadPath(uploadId), { throwIfNoEntry: false })?.size;
}

export async function discardUpload(uploadId: string): Promise<void> {
  for (const path of [uploadPath(uploadId), `${uploadPath(uploadId)}.json`]) await rm(path, { force: true });
}
