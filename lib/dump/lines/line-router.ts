import type { Doubt, LineReceiver } from "@/lib/dump/encodings/line-decoder";
import type { LineFormat, Mark } from "@/lib/dump/formats/format";
import { remark } from "@/lib/findings";
import { counted } from "@/lib/words";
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

  bareReturn(): void {
    const { members } = this;
    const line = members.current ? members.cutter.lines : 0;
    if (line === 0) return;
    members.onMember.add("BARE_RETURN", line, (count) =>
      remark(
        "BARE_RETURN",
        `A CR alone ends ${counted(count, "line")}, the first being line ${line}, while most lines end otherwise. If it is data, as in a literal, that line and the next are one: ask for the dump in binary.`,
      ),
    );
  }

  decoded(text: string, doubt?: Doubt): void {
    if (doubt) this.members.doubt(text, doubt);
    this.format.read(text);
  }
}
