import { isTranslatedXmit } from "@/lib/dump/containers/xmit/xmit";
import { type Detection, detectDump } from "@/lib/dump/detection/detect";
import { hasTraceOfDump } from "@/lib/dump/detection/sight-dump";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { settingsFor } from "@/lib/extraction/settings/plan";
import { remark } from "@/lib/findings";
import { isDclgen, sourceContentOf } from "@/lib/inventory/contents";
import { explainNamedAsSource, explainUnrecognised, settingsInWords, TRANSLATED_XMIT } from "./advice";
import { carryFile } from "./carry-file";
import { explainEmptyReply } from "./empty-reply";
import { extractDump, startsAsJob } from "./extract-dump";
import { extractLooseFile, placeSource } from "./loose-file";
import type { DeliveredFile, Run } from "./run";

/** A dump's first banner stands within this, if nothing stands before it. */
const FIRST_CARD = 160;

/** Decides whether a file is split or stays one file, and does it. */
export function extractFile(run: Run, file: DeliveredFile): Promise<void> {
  const { plan } = run;
  const corrected = run.corrected(file.path);
  if (corrected) return corrected === "none" ? carryFile(run, file) : placeSource(run, file, corrected, "hand");
  const chosen = settingsFor(plan, file.path);
  const empty = explainEmptyReply(file, chosen !== undefined);
  if (empty) return carryFile(run, file, { notes: [empty] });
  if (chosen) return extractDump(run, file, chosen);

  if (sourceContentOf(file.path) || isDclgen(file.path)) {
    // A data set's name can end in JCL or CBL.
    const start = { head: file.head.subarray(0, FIRST_CARD), whole: false, size: file.size, records: file.records };
    const suspect = hasTraceOfDump(start) && !startsAsJob(file);
    const found = suspect ? detectDump(file, plan.reading) : undefined;
    return extractLooseFile(run, file, found?.sure ? [explainNamedAsSource(found)] : []);
  }
  if (isTranslatedXmit(file.head))
    return carryFile(run, file, { notes: [remark("UNREADABLE_DUMP", TRANSLATED_XMIT, { severity: "warning" })] });
  const found = detectDump(file, plan.reading, { known: true });
  if (!found?.sure) return extractLooseFile(run, file, [], found !== undefined);
  if (!plan.auto) return carryFile(run, file, { notes: [explainUnrecognised(found)] });
  return extractDetected(run, file, found);
}

export function extractDetected(run: Run, file: DeliveredFile, found: Detection): Promise<void> {
  const { settings } = found;
  const sampled = settings.libraryContent === "mixed" ? "" : " A member whose text shows another content got that.";
  const note = remark("DETECTED", `It was read as ${found.label}, with ${settingsInWords(found)}.${sampled}`);
  const encoding = (isEbcdic(found.encoding) && run.plan.codePage) || settings.encoding;
  return extractDump(run, file, { settings: { ...settings, encoding }, library: null, detected: true }, [note]);
}
