/** Works out, from a dump's start, with which options IEBPTPCH was run. Nothing in the dump names them but a captured log. */
import type { Ahead } from "@/lib/dump/formats/format";
import { Aliases, BANNER, BEFORE_NUMBER, HEADING, isNumbered, LOG_LINE, LOG_START } from "./lines";

/** A record that did not fit on one card. The first holds `width` columns, and the second `rest`. */
export interface Pairing {
  width: number;
  rest: number;
  cause: string;
  /** Source that is double-spaced throughout would look the same. */
  doubtful?: boolean;
}

export interface Options {
  /** The job's log stands before the first banner. */
  logged: boolean;
  pairing?: Pairing | undefined;
  /** Every second card is blank, but there are too few to be sure of anything. */
  mayPair?: boolean;
  /** The titles that follow a banner: those of every page, or as many as the log shows. */
  titles: { count: number; texts?: string[]; sure: boolean };
  /** Why it gives no source. */
  refusal?: string | undefined;
}

/** What follows one banner, without the control column and the aliases. */
interface Page {
  name: string;
  numbered: boolean;
  headed: boolean;
  cards: string[];
  /** All of it was seen. */
  whole: boolean;
}

const INTO_80: Pairing = { width: 79, rest: 1, cause: "into a data set with LRECL=80" };
const CDSEQ: Pairing = { width: BEFORE_NUMBER, rest: 8, cause: "with CDSEQ" };
/** So many lines that are each followed by a blank one, in every member, are no matter of style. */
const ENOUGH_PAIRS = 12;
/** Most dumps show within this that they are plain. */
const GLANCE = 2048;

/** Groups of eight characters with two blanks between, and a star at the record's end. */
const GROUPED = /^(?:.{8} {2}){8,11}.{1,8} {0,2}\*{1,2} *$/;
const HEX = /^(?:[0-9A-F]{8} {2}){2,}[0-9A-F]{2,8}\*{0,2} *$|^(?=.*4040)[0-9A-F]{80} *$/;

function pagesOf(lines: string[], whole: boolean): Page[] {
  const pages: Page[] = [];
  let [column, headed] = [0, false];
  let aliases: Aliases | undefined;
  for (const line of lines) {
    const control = BANNER.exec(line)?.[1];
    const page = pages.at(-1);
    if (control !== undefined) {
      column = control.length;
      const card = line.replace(/^\f/, "").slice(column);
      const numbered = isNumbered(card);
      pages.push({ name: card.slice(11, 22).trim(), numbered, headed, cards: [], whole: true });
      aliases = new Aliases(numbered);
      headed = false;
    } else if (HEADING.test(line)) headed = true;
    else if (!headed && !aliases?.read(line.slice(column)) && !LOG_LINE.test(line))
      page?.cards.push(line.slice(column).trimEnd());
  }
  const last = pages.at(-1);
  if (last) last.whole = whole;
  return pages;
}

function pairsUp(pages: Page[], { width, rest }: Pairing): boolean {
  const fits = (card: string, at: number): boolean =>
    (width === BEFORE_NUMBER ? card.slice(0, width).trimEnd() : card).length <= (at % 2 === 0 ? width : rest);
  const last = pages.at(-1);
  // A transfer or a punch may add blank cards at the very end.
  const even = (page: Page): boolean => !page.whole || page.cards.length % 2 === 0 || page === last;
  return pages.every((page) => !page.headed && even(page) && page.cards.every(fits));
}

function pairingOf(pages: Page[], recordLength: number | undefined): Pick<Options, "pairing" | "mayPair"> {
  const pairing = pages[0]?.numbered ? CDSEQ : INTO_80;
  if (!pairsUp(pages, pairing) || (pairing === INTO_80 && (recordLength ?? 80) > 80)) return {};
  if (pairing === CDSEQ) return { pairing };
  const pairs = pages.flatMap(({ cards }) =>
    cards.flatMap((first, at) => (at % 2 === 0 && at + 1 < cards.length ? [{ first, second: cards[at + 1] }] : [])),
  );
  const plain = pairs.filter(({ first, second }) => first !== "" && second === "").length;
  const goOn = pairs.filter(({ first, second }) => first.length > BEFORE_NUMBER && second !== "").length;
  const odd = pairs.filter(({ second }) => second !== "").length - goOn;
  if (odd * 10 > plain + goOn) return {};
  if (goOn > 0 || (recordLength === 80 && plain > 0)) return { pairing };
  if (plain < ENOUGH_PAIRS) return { mayPair: plain >= 3 };
  return { pairing: { ...pairing, doubtful: pages.filter(({ cards }) => cards.length > 0).length < 3 } };
}

/** A line is a title if it opens every page, one that continues a member among them. */
function titlesOf(pages: Page[]): Options["titles"] {
  const seen = pages.filter((page) => page.whole || page.cards.length >= 2);
  const continuations = seen.filter((page, at) => page.headed && page.name === seen[at - 1]?.name).length;
  const texts: string[] = [];
  for (const text of continuations > 0 ? (seen[0]?.cards.slice(0, 2) ?? []) : []) {
    const stands = ({ cards }: Page): boolean =>
      cards[texts.length] === text && cards.lastIndexOf(text) === texts.length;
    if (text === "" || !seen.every(stands)) break;
    texts.push(text);
  }
  return { count: texts.length, texts, sure: texts.length > 0 ? seen.length >= 4 : continuations > 0 };
}

function refusalOf(pages: Page[]): string | undefined {
  const cards = pages.flatMap((page) => page.cards).filter((card) => card !== "");
  // Titles stand among them, and a long record takes several lines.
  const most = (pattern: RegExp): boolean =>
    pages.every((page) => page.cards.length < 4 || page.cards.some((card) => pattern.test(card))) &&
    cards.filter((card) => pattern.test(card)).length * 4 >= Math.max(1, cards.length);
  const remedy = "Ask for it to be punched, or printed with MAXFLDS=1 and RECORD FIELD=(80).";
  if (most(HEX) && cards.slice(0, 3).some((card) => HEX.test(card)))
    return `It is an IEBPTPCH dump in hexadecimal (TOTCONV=XE), which is not source. ${remedy}`;
  return most(GROUPED)
    ? `It is an IEBPTPCH listing in groups of eight characters, which no margin can mend. ${remedy}`
    : undefined;
}

export function optionsOf(ahead: Ahead): Options {
  const none = { logged: false, titles: { count: 0, sure: true } };
  const opening = ahead.lines(GLANCE);
  const glanced = pagesOf(opening, false);
  const plain = !pairsUp(glanced, glanced[0]?.numbered ? CDSEQ : INTO_80) && !refusalOf(glanced);
  if (plain && BANNER.test(opening[0] ?? "")) return none;

  const lines = ahead.lines();
  const before = lines.slice(
    0,
    Math.max(
      0,
      lines.findIndex((line) => BANNER.test(line)),
    ),
  );
  const log = before.findLastIndex((line) => LOG_START.test(line));
  const pages = pagesOf(lines, ahead.whole);
  const count = before.slice(log).filter((line) => /^.?\S{0,8} +TITLE +ITEM=/.test(line)).length;
  return {
    logged: log >= 0,
    ...pairingOf(pages, ahead.recordLength),
    titles: log >= 0 ? { count: Math.min(2, count), sure: true } : titlesOf(pages),
    refusal: refusalOf(pages),
  };
}
