import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { sniffEncoding } from "@/lib/dump/encodings/sniff-encoding";
import type { FormatDefinition, Sighting } from "@/lib/dump/formats/format";
import { FORMATS } from "@/lib/dump/formats/formats";
import { type DumpLayout, MAX_RECORD_LENGTH } from "@/lib/dump/layout";
import { type RecordForm, sniffRecordForm } from "@/lib/dump/records/record-form";
import { isXmit, XMIT } from "@/lib/dump/xmit/open-xmit";
import type { LibraryContent } from "@/lib/inventory/contents";
import { counted } from "@/lib/words";
import { firstLines } from "./first-lines";
import { guessLibraryContent } from "./library-content";
import { type Preview, previewDump, type Sample } from "./preview";

/** What the user has said about a file, and detection must respect. */
export type Reading = Partial<Pick<DumpLayout, "encoding" | "recordLength" | "keepTrailingBlanks">>;

export interface Detection {
  format: string;
  label: string;
  /** False where the file may only look like a dump. */
  sure: boolean;
  /** The encoding and the records as they were read. The settings leave them at `auto`, which reads them the same. */
  encoding: string;
  records: string;
  settings: DumpLayout & { libraryContent: LibraryContent };
  reasons: Record<
    "format" | "encoding" | "records" | "banner" | "leftMargin" | "lineMaxLength" | "libraryContent",
    string
  >;
  /** The names of the members in the sample. */
  members: string[];
}

const CARD = 80;
const BANNERS = FORMATS.flatMap(({ presets }) => presets.map(({ banner }) => banner));
const TRACE_OF_BANNER = /MEMBER NAME|\.\/\S{0,8} *(ADD|REPL) |\+\+ADD |-ADD |CATALOG |\*COPY /;

/** A quick test that spares most files the work of detection. */
export function mayBeDump(head: Uint8Array): boolean {
  const start = head.subarray(0, 32 * 1024);
  const { encoding } = sniffEncoding(start.subarray(0, 4096));
  const text = isEbcdic(encoding)
    ? decodeSingleByte(start, tableOf(encoding))
    : new TextDecoder(encoding).decode(start);
  return isXmit(head) || TRACE_OF_BANNER.test(text);
}

function lengthFor(preview: Preview, margin: number, { framing }: RecordForm, whole: boolean): [number, string] {
  const data = preview.lines.filter(({ role }) => role === "data");
  const longest = data.reduce((most, { text }) => Math.max(most, [...text.trimEnd()].length - margin), 0);
  if (framing.kind === "fixed" && framing.length - margin > CARD)
    return [framing.length - margin, "That is what a record holds after the margin."];
  if (longest <= CARD) return [CARD, `No line ${whole ? "" : "at its start "}is longer than a card.`];
  const reason = `Its longest line ${whole ? "" : "so far "}has ${counted(longest, "column")}`;
  return whole
    ? [Math.min(longest, MAX_RECORD_LENGTH), `${reason}.`]
    : [MAX_RECORD_LENGTH, `${reason}, and later ones may have more.`];
}

function describe(sample: Sample, preview: Preview, { id, label }: Pick<FormatDefinition, "id" | "label">) {
  const { encoding, records, members } = preview;
  const texts = members.filter(({ binary }) => !binary).map(({ bytes }) => bytes);
  const { content, reason } = guessLibraryContent(texts, sample.whole);
  const doubt = preview.remarks.some(({ code }) => code === "ENCODING_ASSUMED")
    ? " Nothing in it names the code page, and another would change its text: ask the sender, or compare."
    : "";
  return {
    facts: { format: id, label, encoding, records, members: members.map(({ name }) => name) },
    content,
    reason,
    doubt,
  };
}

function detectXmit(sample: Sample, reading: Required<Reading>): Detection {
  const layout = { banner: "VMEMBER NAME", leftMargin: 1, lineMaxLength: CARD, ...reading };
  const { facts, content, reason, doubt } = describe(sample, previewDump(sample, layout), XMIT);
  const unused = "An XMIT file does not need it.";
  return {
    ...facts,
    sure: true,
    settings: { libraryContent: content, ...layout },
    reasons: {
      format: "It starts with INMR01 in EBCDIC.",
      encoding: `An XMIT file is in EBCDIC.${doubt}`,
      records: "It describes its own records.",
      banner: unused,
      leftMargin: unused,
      lineMaxLength: unused,
      libraryContent: reason,
    },
  };
}

/** The format whose banner comes first: a member may well hold cards of another. */
function bestSighting(lines: string[]): (Sighting & { format: FormatDefinition }) | undefined {
  const sightings = FORMATS.flatMap((format) => {
    const sighting = format.sight(lines);
    return sighting ? [{ ...sighting, format }] : [];
  });
  return sightings.sort((a, b) => Number(b.sure) - Number(a.sure) || a.line - b.line)[0];
}

/** Works out the settings that would read a file, from its start. Gives nothing if it shows no sign of being a dump. */
export function detectDump(sample: Sample, given: Reading = {}): Detection | undefined {
  const reading = { encoding: "auto", recordLength: "auto" as const, keepTrailingBlanks: false, ...given };
  if (isXmit(sample.head)) return detectXmit(sample, reading);
  const form = sniffRecordForm(sample.head, { ...reading, banners: BANNERS, size: sample.size });
  const sighting = bestSighting(firstLines(sample.head, form, sample.whole));
  if (!sighting) return undefined;

  const { banner, leftMargin, format, sure } = sighting;
  const preview = previewDump(sample, { ...reading, banner, leftMargin, lineMaxLength: MAX_RECORD_LENGTH });
  const [lineMaxLength, lengthReason] = lengthFor(preview, leftMargin, form, sample.whole);
  const { facts, content, reason, doubt } = describe(sample, preview, format);
  return {
    ...facts,
    sure,
    settings: { libraryContent: content, banner, leftMargin, lineMaxLength, ...reading },
    reasons: {
      format: sighting.reason,
      encoding: form.reason + doubt,
      records: form.framing.reason,
      banner: `It starts ${counted(preview.banners, "member")} in ${sample.whole ? "the file" : "the file's first part"}.`,
      leftMargin: leftMargin > 0 ? "A control character stands before each line." : "The banners start in column 1.",
      lineMaxLength: lengthReason,
      libraryContent: reason,
    },
  };
}
