import { detectDump } from "@/lib/dump/detection/detect";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { isPacked } from "@/lib/dump/records/packed-records";
import { openingOf } from "@/lib/dump/records/record-readers";
import { formOf, needsConverting } from "@/lib/dump/source-text";
import { settingsFor } from "@/lib/extraction/settings/plan";
import { remark } from "@/lib/findings";
import { CONTENTS } from "@/lib/inventory/contents";
import { carryFile } from "./carry-file";
import { convertFile } from "./convert-file";
import { extractDetected, extractFile } from "./extract-file";
import { typeOf } from "./loose-file";
import type { DeliveredFile, Run } from "./run";

/** The settings that a tape has give no more than its code page: its data sets are of all kinds, and each is detected. */
function withDetection(run: Run, tape: string): Run {
  const { plan } = run;
  const { encoding = "auto", keepTrailingBlanks } = settingsFor(plan, tape)?.settings ?? {};
  const reading = keepTrailingBlanks ? { ...plan.reading, keepTrailingBlanks } : plan.reading;
  const codePage = isEbcdic(encoding) ? encoding : plan.codePage;
  return { ...run, plan: { ...plan, auto: true, everyFile: undefined, reading, codePage } };
}

/**
 * Converting cannot be undone, so more than the odd control byte keeps a data set as it is. Tabs and shift codes do not count.
 * The rules for loose files and for members allow more, and would convert tapes whose blocks have binary headers before their text.
 */
function isText(file: DeliveredFile): boolean {
  const { head, records } = file;
  if (!needsConverting(file)) return false;
  const { encoding, framing } = formOf(file);
  const bytes = records && records.kind !== "fixed" ? openingOf(head, records).bytes : head;
  const [first, allowed] = isEbcdic(encoding) ? [0x40, [0x05, 0x0e, 0x0f]] : [0x20, [0x09]];
  if (framing.kind === "lines") allowed.push(0x0a, 0x0c, 0x0d, 0x15, 0x25);
  const controls = bytes.filter((byte) => byte < first && !allowed.includes(byte)).length;
  return isPacked(bytes) || controls * 2000 <= bytes.length;
}

/** A data set of a tape becomes a folder of members, or else a file. The last part of its name is no extension. */
export function extractDataSet(outer: Run, file: DeliveredFile, tape: string): Promise<void> {
  const run = withDetection(outer, tape);
  if (run.corrected(file.path) || settingsFor(run.plan, file.path)) return extractFile(run, file);
  const found = detectDump(file, run.plan.reading, { known: true });
  if (found?.sure) return extractDetected(run, file, found);
  const path = `${file.path}.txt`;
  if (file.size === 0) return carryFile(run, file, { path });
  if (!isText(file)) {
    const notes = [remark("BINARY_MEMBER", "It is not text, and its blocks were written byte for byte.")];
    return carryFile(run, file, { path: `${file.path}.bin`, notes, unrecognised: true });
  }
  const { content, by } = typeOf(run, { ...file, path });
  if (!content) return convertFile(run, file, { path, unrecognised: by === "nothing" || found !== undefined });
  const typedBy = by === "place" ? by : "text";
  return convertFile(run, file, { path: `${file.path}.${CONTENTS[content].extensions[0]}`, content, typedBy });
}
