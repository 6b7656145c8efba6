import { requireRole } from "@/lib/console/actors/actor";
import type { SourceChoice } from "@/lib/console/schemas";
import { resolvePlace } from "@/lib/console/source-folders/resolve-place";
import { keepingUpload } from "@/lib/store/originals";
import { finishedUpload } from "@/lib/store/uploads";

export interface SourceRow {
  name: string;
  uploadId?: string;
  bytes?: number;
  location?: string;
}

/** Checks a chosen source and hands its row to `store`. An upload can be used again if that fails. */
export async function attachSource<T>(source: SourceChoice, store: (row: SourceRow) => Promise<T>): Promise<T> {
  if ("location" in source) {
    await resolvePlace(source);
    return store({ name: source.path, location: source.location });
  }
  const row = await finishedUpload(source.uploadId, requireRole("deliverer").userId);
  return keepingUpload(source.uploadId, () => store(row));
}
