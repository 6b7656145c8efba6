import { Damage } from "@/lib/dump/layout";
import { plainText } from "@/lib/dump/lines/line-cutter";
import { createLineReader, type RecordForm } from "@/lib/dump/records/record-form";

/** The lines at the start of a file. Where `head` is not all of it, the unfinished last line is left out. */
export function firstLines(head: Uint8Array, form: RecordForm, whole: boolean): string[] {
  const lines: string[] = [];
  const { reader } = createLineReader(form, false, {
    plain: (view, start, end) => lines.push(plainText(view, start, end)),
    decoded: (text) => lines.push(text),
  });
  try {
    reader.push(head);
    if (whole || lines.length === 0) reader.end();
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
  }
  return lines;
}
