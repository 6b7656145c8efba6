import type { Container } from "@/lib/dump/containers/container";
import type { FormatDefinition } from "@/lib/dump/formats/format";
import { type DumpLayout, MAX_RECORD_LENGTH, type Sample } from "@/lib/dump/layout";
import type { RecordForm } from "@/lib/dump/records/record-form";
import type { LibraryContent } from "@/lib/inventory/contents";
import { counted } from "@/lib/words";
import { guessLibraryContent } from "./library-content";
import { type Preview, previewDump } from "./preview";
import { sightDump } from "./sight-dump";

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
  /** Why the sample could not be read to its end. */
  fault?: string | undefined;
}

const CARD = 80;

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

function describe(preview: Preview, { id, label }: Pick<FormatDefinition, "id" | "label">) {
  const { encoding, records, members } = preview;
  const texts = members.filter(({ binary }) => !binary).map(({ bytes }) => bytes);
  const { content, reason } = guessLibraryContent(texts, preview.whole);
  const fault = preview.remarks.find(({ severity }) => severity === "error")?.message;
  const doubt = preview.remarks.some(({ code }) => code === "ENCODING_ASSUMED")
    ? " Nothing in it names the code page, and another would change its text: ask the sender, or compare."
    : "";
  return {
    facts: { format: id, label, encoding, records, members: members.map(({ name }) => name), fault },
    content,
    reason,
    doubt,
  };
}

function detectContainer(container: Container, sample: Sample, reading: Required<Reading>): Detection {
  const layout = { banner: "VMEMBER NAME", leftMargin: 1, lineMaxLength: CARD, ...reading };
  const { facts, content, reason, doubt } = describe(previewDump(sample, layout), container);
  const unused = "It needs no banner, margin or length.";
  return {
    ...facts,
    sure: true,
    settings: { libraryContent: content, ...layout },
    reasons: {
      format: container.sign,
      encoding: `It holds what was on the mainframe, unconverted.${doubt}`,
      records: "It describes its own records.",
      banner: unused,
      leftMargin: unused,
      lineMaxLength: unused,
      libraryContent: reason,
    },
  };
}

/**
 * Works out the settings that would read a file, from its start. Gives nothing if it shows no sign of being a dump.
 * `known` asks only for the formats that can be sure, and is much faster.
 */
export function detectDump(sample: Sample, given: Reading = {}, { known = false } = {}): Detection | undefined {
  const reading = { encoding: "auto", recordLength: "auto" as const, keepTrailingBlanks: false, ...given };
  const sighting = sightDump(sample, reading, known);
  if (!sighting) return undefined;
  if ("container" in sighting) return detectContainer(sighting.container, sample, reading);

  const { banner, leftMargin, format, form, sure } = sighting;
  const preview = previewDump(sample, { ...reading, banner, leftMargin, lineMaxLength: MAX_RECORD_LENGTH });
  const [lineMaxLength, lengthReason] = lengthFor(preview, leftMargin, form, sample.whole);
  const { facts, content, reason, doubt } = describe(preview, format);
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
