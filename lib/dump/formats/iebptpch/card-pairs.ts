import type { Members } from "@/lib/dump/lines/members";
import { remark } from "@/lib/findings";
import type { Pairing } from "./options";

/** Joins the two cards that each record was punched on. */
export class CardPairs {
  private first: string | undefined;

  constructor(
    private readonly pairing: Pairing,
    private readonly members: Members,
  ) {}

  /** `column` is where a card starts in its line. */
  read(text: string, column: number): void {
    const { first, members } = this;
    const { width, rest, cause, doubtful } = this.pairing;
    if (first === undefined) {
      this.first = text;
      return;
    }
    // What CDSEQ puts after the columns of text is its own number.
    const end = rest > 1 ? column + width : undefined;
    if (first.slice(column + width, end).trim() !== "" || text.slice(column + rest, end).trim() !== "") {
      this.end();
      this.first = text;
      return;
    }
    this.first = undefined;
    members.onDump.add("CARDS_JOINED", members.lineNumber + 1, () =>
      doubtful
        ? remark(
            "CARDS_JOINED",
            `Every second line is blank, as in a dump that was punched ${cause}, and was left out. If the source is double-spaced, ask for the dump in binary.`,
            { severity: "warning" },
          )
        : remark("CARDS_JOINED", `It was punched ${cause}, so each line took two cards. They were joined.`),
    );
    members.data(first.slice(0, column + width).padEnd(column + width) + text.slice(column, column + rest));
    members.card(text);
  }

  /** Called where no second card can follow. */
  end(): void {
    const { first, members } = this;
    this.first = undefined;
    if (first === undefined) return;
    members.onMember.add("CARDS_JOINED", members.cutter.lines + 1, (_count, line) =>
      remark(
        "CARDS_JOINED",
        `The dump starts with two cards to a line, but line ${line} has only one. Either a card is lost, or the source is merely double-spaced, and has lost its blank lines. Ask for a punch with LRECL=81 and without CDSEQ.`,
        { severity: "warning" },
      ),
    );
    members.data(first);
  }
}
