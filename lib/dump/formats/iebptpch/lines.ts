/** The lines that IEBPTPCH writes besides the source. */
import { NAME } from "@/lib/dump/formats/sighting";

export const BANNER = new RegExp(`^\\f?([VW 01+-]?)MEMBER NAME {1,2}${NAME} *(\\d{8})? *$`);
export const HEADING = /^[1\f ] {40,}PAGE +\d{1,5} *$/;
export const LOG_START = /^.? *PRINT\/PUNCH DATA SET UTILITY/;
export const LOG_LINE = /^.? *(IEB\d{3}I +)?(END OF DATA FOR SDS OR MEMBER|EOF ON SYSIN|PRINT\/PUNCH DATA SET UTILITY)/;

/** Names stand ten columns apart, 13 columns after the start of `MEMBER NAME`. */
const ALIAS_LINE = /^(ALIASES| {7}) {6}((?:\S.{7} {2})*\S{1,8}) *$/;
/** A card holds five aliases, a print line more. */
const FULL_ALIAS_LINE = 5;
/** The columns of a card before the number that CDSEQ gives it. */
export const BEFORE_NUMBER = 72;

export const isNumbered = (card: string): boolean => /^\d{8} *$/.test(card.slice(BEFORE_NUMBER));

/** Reads the lines of aliases that may follow a banner. Cards come without their control column. */
export class Aliases {
  private expected: "first" | "more" | undefined = "first";

  constructor(private readonly numbered: boolean) {}

  /** A further line of aliases has no word to tell it by. */
  get mayGoOn(): boolean {
    return this.expected === "more";
  }

  /** The names on the card, or nothing once the source has begun. */
  read(card: string): string[] | undefined {
    const { expected } = this;
    this.expected = undefined;
    const [, word, list] = (expected && ALIAS_LINE.exec(this.numbered ? card.slice(0, BEFORE_NUMBER) : card)) || [];
    if (!list || (word === "ALIASES") !== (expected === "first")) return undefined;
    const names = list.split(/ +/);
    if (expected === "more" && !names.every((name, index) => list.startsWith(name, index * 10))) return undefined;
    if (names.length >= FULL_ALIAS_LINE) this.expected = "more";
    return names;
  }
}
