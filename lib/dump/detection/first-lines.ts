import { Damage, Enough, HEAD_BYTES } from "@/lib/dump/layout";
import { plainText } from "@/lib/dump/lines/line-cutter";
import { createLineReader, type RecordForm } from "@/lib/dump/records/record-form";

/** Packed text is rarely less than a tenth of its size. */
const MOST_EXPANSION = 100;

const NO_ENDS = { nel: "none", doubledCr: false, rareCr: false } as const;

/** The lines at the start of a file. Where `head` is not all of it, the unfinished last line is left out. */
export function firstLines(head: Uint8Array, form: RecordForm, whole: boolean): string[] {
  const lines: string[] = [];
  let left = HEAD_BYTES + head.length * MOST_EXPANSION;
  const { framing } = form;
  const { reader } = createLineReader(
    framing.kind === "run-on" ? { ...form, framing: { ...framing, kind: "lines", ends: NO_ENDS } } : form,
    { plain: (view, start, end) => lines.push(plainText(view, start, end)), decoded: (text) => lines.push(text) },
    {
      keepTrailingBlanks: false,
      unpacked: (bytes) => {
        left -= bytes;
        if (left < 0 || lines.length > Math.max(HEAD_BYTES, head.length)) throw new Enough();
      },
    },
  );
  try {
    reader.push(head);
    if (whole || lines.length === 0) reader.end();
  } catch (error) {
    if (!(error instanceof Damage || error instanceof Enough)) throw error;
  }
  return lines;
}
