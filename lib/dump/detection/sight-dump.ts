/** Whether a file starts like a dump, and of what kind. */
import { type FoundContainer, findContainer } from "@/lib/dump/containers/containers";
import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { sniffEncoding } from "@/lib/dump/encodings/sniff-encoding";
import type { FormatDefinition, Sighting } from "@/lib/dump/formats/format";
import { FORMATS } from "@/lib/dump/formats/formats";
import { type DumpLayout, type FileLayout, MAX_RECORD_LENGTH, type Sample } from "@/lib/dump/layout";
import { isPacked } from "@/lib/dump/records/packed-records";
import { type RecordForm, sniffRecordForm } from "@/lib/dump/records/record-form";
import { firstLines } from "./first-lines";

const BANNERS = FORMATS.flatMap(({ presets }) => presets.map(({ banner }) => banner));
const TRACE_OF_BANNER = /MEMBER NAME|\.\/\S{0,8} *(ADD|REPL) |\+\+ADD |-ADD |CATALOG |\*COPY /;
const TO_ASCII = Uint8Array.from(tableOf("ibm-037"), (character) => Math.min(character.charCodeAt(0), 0x7f));
const utf8 = new TextDecoder();

/** Looks at the same bytes as the formats would, without cutting them into lines. */
function hasTraceOfBanner(head: Uint8Array): boolean {
  const { encoding } = sniffEncoding(head.subarray(0, 4096));
  if (isEbcdic(encoding)) return TRACE_OF_BANNER.test(utf8.decode(head.map((byte) => TO_ASCII[byte] as number)));
  return TRACE_OF_BANNER.test((encoding === "utf-8" ? utf8 : new TextDecoder(encoding)).decode(head));
}

export const hasTraceOfDump = (sample: Sample): boolean =>
  findContainer(sample) !== undefined || hasTraceOfBanner(sample.head);

export type Sighted = FoundContainer | (Sighting & { format: FormatDefinition; form: RecordForm });

/** Where lines run on, a first banner still ends with its name. */
function runOnLines(head: Uint8Array, { encoding }: RecordForm): string[] {
  const start = decodeSingleByte(head.subarray(0, 80), tableOf(encoding));
  return /^(.?MEMBER NAME {2}|\.\/ +ADD +NAME=)\S{1,8}/.exec(start)?.slice(0, 1) ?? [];
}

/** `known` leaves out banners that are merely repeated, which spares most files nearly all of the work. */
export function sightDump(
  sample: Sample,
  reading: Pick<DumpLayout, "encoding" | "recordLength">,
  known: boolean,
): Sighted | undefined {
  const { head, whole, size, records } = sample;
  const container = findContainer(sample);
  if (container || (known && !isPacked(head) && !hasTraceOfBanner(head))) return container;
  const form = sniffRecordForm(head, { ...reading, banners: BANNERS, size, records });
  const lines = form.framing.kind === "run-on" ? runOnLines(head, form) : firstLines(head, form, whole);
  const sightings = FORMATS.flatMap((format) => {
    const sighting = format.sight(lines);
    return sighting ? [{ ...sighting, format, form }] : [];
  });
  // The format whose banner comes first: a member may well hold cards of another.
  return sightings.sort((a, b) => Number(b.sure) - Number(a.sure) || a.line - b.line)[0];
}

/** How to read a data set that a container holds, if it is plainly a dump or starts with the banner of the settings. */
export function innerLayout(sample: Sample, outer: FileLayout): FileLayout | undefined {
  const { head, size, records } = sample;
  const layout = { ...outer, recordLength: "auto" as const, lineMaxLength: MAX_RECORD_LENGTH, records, nested: true };
  const found = sightDump(sample, layout, true);
  if (found && "container" in found) return layout;
  if (found?.sure) return { ...layout, banner: found.banner, leftMargin: found.leftMargin };
  if (!records) return undefined;
  const [first] = firstLines(head.subarray(0, 4096), sniffRecordForm(head, { ...layout, banners: [], size }), false);
  return first?.startsWith(outer.banner) ? layout : undefined;
}
