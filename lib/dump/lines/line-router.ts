import type { Doubt, LineReceiver } from "@/lib/dump/encodings/line-decoder";
import type { LineFormat, Mark } from "@/lib/dump/formats/format";
import { plainText } from "./line-cutter";
import type { Members } from "./members";

function hasMark(marks: Mark[], view: DataView, start: number, end: number): boolean {
  for (let index = 0; index < marks.length; index++) {
    const { column, text } = marks[index] as Mark;
    const from = start + column;
    if (from + text.length > end) continue;
    let at = 0;
    while (at < text.length && view.getUint8(from + at) === text.charCodeAt(at)) at++;
    if (at === text.length) return true;
  }
  return false;
}

/** Sends ordinary source straight to the open member, as bytes, and every other line to the format. */
export class LineRouter implements LineReceiver {
  constructor(
    private readonly format: LineFormat,
    private readonly members: Members,
    /** Every line goes to the format, so that a preview hears of it. */
    private readonly traced: boolean,
  ) {}

  plain(view: DataView, start: number, end: number): void {
    const { format, members } = this;
    if (members.current && !format.watching && !this.traced && !hasMark(format.marks, view, start, end)) {
      members.lineNumber++;
      members.cutter.plain(view, start, end);
    } else {
      format.read(plainText(view, start, end));
    }
  }

  decoded(text: string, doubt?: Doubt): void {
    if (doubt) this.members.doubt(text, doubt);
    this.format.read(text);
  }
}
