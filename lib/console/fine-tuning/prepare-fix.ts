import { requireRole } from "@/lib/console/actors/actor";
import { type StoredLibrary, storedLibraries } from "@/lib/console/libraries/library-rows";
import { toDumpRows } from "@/lib/console/review/list-dumps";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import { db } from "@/lib/db/database";
import { detectDump } from "@/lib/dump/detection/detect";
import type { Sample } from "@/lib/dump/layout";
import { PdsError } from "@/lib/errors";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import { settingsFor } from "@/lib/extraction/settings/plan";
import type { DumpSettings } from "@/lib/extraction/settings/settings";
import { suggestExtension } from "@/lib/extraction/settings/suggest-extension";
import type { FindingCode } from "@/lib/findings";
import { sampleFile } from "./sample-file";

/** What the settings dialog opens with, to mend a finding. */
export interface Fix {
  path: string;
  /** The library that has the file's extension today. */
  library: StoredLibrary | undefined;
  extension: string;
  /** The path under which the file has settings of its own. */
  own: string | undefined;
  settings: DumpSettings;
  /** Absent where the original cannot be read any more. */
  sample: Sample | undefined;
  /** A line whose code page is in doubt. It may lie beyond the sample. */
  doubtful: string | undefined;
}

export async function prepareFix({ findingId }: { findingId: number }): Promise<Fix> {
  requireRole("deliverer");
  const finding = await db().finding.findUnique({
    where: { id: findingId },
    include: { extraction: { select: { versionId: true } } },
  });
  if (!finding?.extraction.versionId)
    throw new PdsError("NOT_FOUND", "The version was extracted again or deleted. Reload the page.");
  const { extractionId } = finding;
  const where = { extractionId, path: finding.path };
  const [dump] = await toDumpRows(await db().dump.findMany({ where, take: 1 }));
  const file = dump ?? (await db().member.findFirst({ where })) ?? (await db().otherFile.findFirst({ where }));
  const path = file?.delivered ?? finding.path;
  const code = finding.code as FindingCode;
  const { id: versionId, configuration } = await getOpenedVersion({ versionId: finding.extraction.versionId }, db());
  const sample = await sampleFile({ versionId, path });
  const pdsLibraries = await storedLibraries();
  const matching = settingsFor({ pdsLibraries, dumps: [], exclude: [] }, path)?.library;
  const library = pdsLibraries.find(({ libraryExtension }) => libraryExtension === matching);

  const settings: DumpSettings = { ...DEFAULT_DUMP_SETTINGS, ...dump?.settings };

  const found = sample && (code === "UNRECOGNISED_DUMP" || code === "NO_BANNER") ? detectDump(sample) : undefined;
  // Whoever made the library knew its content; it is the layout that failed.
  if (found) Object.assign(settings, found.settings, dump && { libraryContent: settings.libraryContent });
  if (code === "CONTENT_MISMATCH" || code === "FILTERED_BY_CONTENT") settings.libraryContent = "mixed";
  if (code === "LINE_TRUNCATED") {
    const { _max } = await db().finding.aggregate({ where, _max: { width: true } });
    settings.lineMaxLength = _max.width ?? settings.lineMaxLength;
  }
  return {
    path,
    library,
    own: configuration.dumps.find((each) => each.path.toLowerCase() === path.toLowerCase())?.path,
    extension: library?.libraryExtension ?? suggestExtension(path),
    settings,
    sample,
    doubtful:
      code === "ENCODING_ASSUMED" && dump?.encoding === "ibm-037" ? /`(.*)`/.exec(finding.message)?.[1] : undefined,
  };
}
