import { remark } from "@/lib/findings";
import type { Members } from "./members";

const LF = 0x0a;
const SHORTEST_CARD = 72;
const ENOUGH_LINES = 3;

/** In a text whose lines are all padded to one width, a short last line without a line end gives a cut away. */
export class PaddedLines {
  /** With the line end. 0 where the lines differ. */
  private readonly width: number;
  private unfinished = 0;

  constructor(head: Uint8Array) {
    const width = head.indexOf(LF) + 1;
    let at = 0;
    while (width > SHORTEST_CARD && head.indexOf(LF, at) === at + width - 1) at += width;
    this.width = at >= ENOUGH_LINES * width && !head.includes(LF, at) ? width : 0;
  }

  push(chunk: Uint8Array): void {
    if (this.width === 0) return;
    const last = chunk.lastIndexOf(LF);
    this.unfinished = last < 0 ? this.unfinished + chunk.length : chunk.length - last - 1;
  }

  end(members: Members): void {
    // An end-of-file mark is no line, and the width includes up to two bytes of line end.
    if (this.unfinished <= 1 || this.unfinished >= this.width - 2 || !members.current) return;
    const message =
      "The dump's lines are padded to one width, but this last one is shorter and has no line end. The dump may be cut short: check the member's end, and whether members are missing.";
    members.onMember.add("CUT_SHORT", Math.max(1, members.cutter.lines), () => remark("CUT_SHORT", message));
  }
}
