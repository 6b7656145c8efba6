import { remark } from "@/lib/findings";
import { grouped } from "@/lib/words";
import type { FormatDefinition } from "./formats/format";
import { formatFor } from "./formats/formats";
import { sourceOnly } from "./formats/source-only";
import { Damage } from "./layout";
import { LineRouter } from "./lines/line-router";
import { Members } from "./lines/members";
import { PaddedLines } from "./lines/padded-lines";
import { PlainRuns } from "./lines/plain-runs";
import type { OpenDump, Opener } from "./opener";
import { createLineReader, describeFraming, sniffRecordForm } from "./records/record-form";
import { isXmit, openXmit } from "./xmit/open-xmit";

export const openDump: Opener = (head, size, layout, listener) =>
  isXmit(head) ? openXmit(layout, listener) : openLines(formatFor(layout.banner), head, size, layout, listener);

/** Reads a file that is no dump as one member without a name. If it is damaged, the lines before the damage are kept. */
export const openSourceFile: Opener = (...file) => {
  const dump = openLines({ id: "source", create: (_layout, members) => sourceOnly(members) }, ...file);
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

/** Joins the records, the encoding and the format of a file whose members are set apart by lines. */
function openLines(
  definition: Pick<FormatDefinition, "id" | "create">,
  ...[head, size, layout, listener]: Parameters<Opener>
): OpenDump {
  const form = sniffRecordForm(head, { ...layout, banners: [layout.banner], size });
  const members = new Members(layout, { encoding: form.encoding, records: form.framing.kind !== "lines" }, listener);
  const format = definition.create(layout, members);
  const traced = listener.line !== undefined;
  const router = new LineRouter(format, members, traced);
  const runs = traced ? undefined : PlainRuns.create(layout, format, members);
  const { reader, decoder } = createLineReader(form, layout.keepTrailingBlanks, router, runs);
  const padded = new PaddedLines(head);
  let read = 0;
  return {
    members,
    reader: {
      push: (chunk) => {
        read += chunk.length;
        padded.push(chunk);
        reader.push(chunk);
      },
      end: () => {
        reader.end();
        padded.end(members);
        format.end(read);
      },
    },
    describe: () => ({ format: definition.id, encoding: decoder.encoding, records: describeFraming(form.framing) }),
  };
}
