import { remark } from "@/lib/findings";
import { grouped } from "@/lib/words";
import { findContainer } from "./containers/containers";
import { openContainer } from "./containers/open-container";
import { firstLines } from "./detection/first-lines";
import { isEbcdic } from "./encodings/encodings";
import type { FormatDefinition } from "./formats/format";
import { formatFor } from "./formats/formats";
import { sourceOnly } from "./formats/source-only";
import { Damage } from "./layout";
import { LineRouter } from "./lines/line-router";
import { Members } from "./lines/members";
import { PackedCards } from "./lines/packed-cards";
import { PaddedLines } from "./lines/padded-lines";
import { PlainRuns } from "./lines/plain-runs";
import type { OpenDump, Opener, Opening } from "./opener";
import { createLineReader, describeFraming, type RecordForm, sniffRecordForm } from "./records/record-form";

export const openDump: Opener = (opening) => {
  const found = findContainer({ ...opening, records: opening.layout.records });
  return found ? openContainer(found, opening) : openLines(formatFor(opening.layout.banner), opening);
};

/** Reads a file that is no dump as one member without a name. If it is damaged, the lines before the damage are kept. */
export const openSourceFile: Opener = (opening) => {
  const dump = openLines({ id: "source", create: (_layout, members) => sourceOnly(members) }, opening);
  const { members, reader } = dump;
  members.begin({ name: "", line: 1 });
  function keeping(step: () => void): void {
    try {
      if (members.current) step();
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      const message = `It is damaged or cut short at offset ${grouped(error.offset)}: ${error.message}. Only the lines before that were converted. Ask for it to be transferred again.`;
      members.onMember.add("DAMAGED_DUMP", Math.max(1, members.cutter.lines), () => remark("DAMAGED_DUMP", message));
      members.close();
    }
  }
  return {
    ...dump,
    reader: { push: (chunk) => keeping(() => reader.push(chunk)), end: () => keeping(() => reader.end()) },
  };
};

function reportDoubt({ framing }: RecordForm, members: Members): void {
  if (!framing.doubt) return;
  const reading = framing.kind === "fixed" ? `records of ${framing.length} bytes` : "one line";
  const message = `It has no line ends, and was read as ${reading}. ${framing.doubt}. If its lines look wrong, set the record length, or ask for it as text.`;
  members.onDump.add("RECORDS_ASSUMED", 1, () => remark("RECORDS_ASSUMED", message, { line: undefined }));
}

/** Joins the records, the encoding and the format of a file whose members are set apart by lines. */
function openLines(
  definition: Pick<FormatDefinition, "id" | "create">,
  { head, size, layout, listener }: Opening,
): OpenDump & { members: Members } {
  const form = sniffRecordForm(head, { ...layout, banners: [layout.banner], size });
  const { framing, encoding } = form;
  const members = new Members(layout, { encoding, records: framing.kind !== "lines" }, listener);
  const format = definition.create(layout, members, {
    lines: (bytes = head.length) => firstLines(head.subarray(0, bytes), form, size === head.length && bytes >= size),
    whole: size === head.length,
    recordLength: framing.kind === "fixed" ? framing.length : undefined,
  });
  const traced = listener.line !== undefined;
  let cards: PackedCards | undefined;
  const { reader, decoder } = createLineReader(form, new LineRouter(format, members, traced), {
    keepTrailingBlanks: layout.keepTrailingBlanks,
    runs: traced ? undefined : PlainRuns.create(layout, format, members),
    through: (plain) => {
      if (isEbcdic(encoding)) cards = new PackedCards(plain, members, { ...layout, ...form, traced });
      return cards ?? plain;
    },
    unpacked: (bytes) => members.unpacked(bytes),
  });
  const padded = framing.kind === "lines" ? new PaddedLines(head) : undefined;
  reportDoubt(form, members);
  let read = 0;
  return {
    members,
    reader: {
      push: (chunk) => {
        read += chunk.length;
        padded?.push(chunk);
        reader.push(chunk);
      },
      end: () => {
        reader.end();
        cards?.end();
        padded?.end(members);
        format.end(read);
      },
    },
    stop: () => members.close(),
    abandon: () => members.abandon(),
    result: () => ({
      format: definition.id,
      encoding: decoder.encoding,
      records: describeFraming(framing),
      banners: members.count,
      damaged: false,
      otherWork: members.idleSteps > 0,
      remarks: members.onDump.drain(),
    }),
  };
}
