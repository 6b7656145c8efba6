/** Tells the three ways in which most members open. See `lib/inventory/typing/openings.ts`. */
import { areDigits, BLANK, firstUnprintable, isDigit, LF, trimmed } from "./bytes";

/** The compiler keeps this file's strings below it. */
export const INPUT: i32 = 32 * 1024;
export const CAPACITY: i32 = 8 * 1024;

const UNUSUAL: i32 = 0;
export const PROGRAM: i32 = 1;
export const COPYBOOK: i32 = 2;
export const JOB: i32 = 3;

const CARD: i32 = 80;
const CODE_COLUMNS: i32 = 72;
/** The columns of a COBOL line's number. */
const NUMBER: i32 = 6;
const MOST_LINES: i32 = 12;
/** A sequence number that has slipped may be taken off a little after this column. */
const SURE_COLUMNS: i32 = 60;

function isBetween(at: i32, first: string, last: string): bool {
  return u32(load<u8>(at)) - first.charCodeAt(0) <= u32(last.charCodeAt(0) - first.charCodeAt(0));
}

function isLetter(at: i32): bool {
  return u32(load<u8>(at) & 0xdf) - 0x41 < 26;
}

function isOneOf(at: i32, characters: string): bool {
  for (let index = 0; index < characters.length; index++)
    if (load<u8>(at) === characters.charCodeAt(index)) return true;
  return false;
}

/** The place after a word that is given in capitals, and stands in any case. Else 0. */
function after(at: i32, word: string): i32 {
  for (let index = 0; index < word.length; index++)
    if (load<u8>(at + index) !== word.charCodeAt(index) + (isBetween(at + index, "a", "z") ? 0x20 : 0)) return 0;
  return at + word.length;
}

/** The place after one or more blanks. Else 0, where the memory holds no text. */
function afterGap(from: i32): i32 {
  let at = from;
  while (load<u8>(at) === BLANK) at++;
  return at > from ? at : 0;
}

function afterName(from: i32): i32 {
  if (!isLetter(from)) return 0;
  let at = from;
  while (isLetter(at) || isDigit(at) || load<u8>(at) === 0x2d) at++;
  return at;
}

/** Where a line ends, or 0 if it has a byte that is not printable ASCII, or no end. */
function endOf(start: i32): i32 {
  const end = firstUnprintable(start);
  return load<u8>(end) === LF ? end : 0;
}

/** Where a card's code ends, or 0 if anything but a number stands after column 72. */
function endOfCode(start: i32, end: i32): i32 {
  if (end - start <= CODE_COLUMNS) return trimmed(start, end);
  return end - start === CARD && areDigits(start + CODE_COLUMNS, end) ? trimmed(start, start + CODE_COLUMNS) : 0;
}

function isIdentification(start: i32, end: i32): bool {
  return after(afterGap(after(start, "IDENTIFICATION") || after(start, "ID")), "DIVISION.") === end;
}

/** `CBL CICS('SP'),APOST`. */
function isOptions(start: i32, end: i32): bool {
  let at = afterGap(after(start, "CBL") || after(start, "PROCESS"));
  if (!isLetter(at)) return false;
  while (at < end && isLetter(at)) at++;
  if (at < end && !isOneOf(at, ",(")) return false;
  for (; at < end; at++) if (!isLetter(at) && !isDigit(at) && !isOneOf(at, ",()'")) return false;
  return true;
}

/** Of a data entry: 1 if it says what its item holds, 0 if it only names a group. Else -1. */
function clausesIn(start: i32, end: i32): i32 {
  const name = afterName(afterGap(start + 2));
  const clause = afterGap(name);
  if (after(start, "88")) {
    const value = afterGap(after(clause, "VALUE"));
    return value < end && (isOneOf(value, "'\"") || isDigit(value)) ? 1 : -1;
  }
  const nested = isBetween(start, "0", "4") && isDigit(start + 1) && !after(start, "00");
  if (!nested && !after(start, "77")) return -1;
  if (after(name, ".") === end) return 0;
  const redefined = afterGap(after(clause, "REDEFINES"));
  const usage = afterGap(after(clause, "COMP")) || clause;
  const picture = afterGap(after(usage, "PICTURE") || after(usage, "PIC"));
  return (isLetter(redefined) && redefined < end) || (isOneOf(picture, "X9SZxs-+") && picture < end) ? 1 : -1;
}

/** After comments: IDENTIFICATION DIVISION, or data entries of which so many have a clause. */
function cobol(enough: i32): i32 {
  let lines = 0;
  let entries = false;
  let clauses = 0;
  for (let start = INPUT, feed = endOf(start); feed && lines < MOST_LINES; start = feed + 1, feed = endOf(start)) {
    if (feed === start && start > INPUT) continue;
    if (afterGap(start) < start + NUMBER && !areDigits(start, start + NUMBER)) break;
    if (after(start + NUMBER, "*")) continue;
    const end = endOfCode(start, feed);
    if (end && end <= start + NUMBER) continue;
    const code = afterGap(start + NUMBER);
    if (!end || !code) break;
    lines++;
    if (!entries && isIdentification(code, end)) return PROGRAM;
    if (!entries && isOptions(code, end)) continue;
    const found = clausesIn(code, end);
    if (found < 0) break;
    entries = true;
    clauses += found;
    if (clauses === enough) return COPYBOOK;
  }
  return UNUSUAL;
}

/** The place of a JCL statement's operands, if it has this operation. Else 0. */
function operandsOf(start: i32, operation: string): i32 {
  const name = after(start, "//");
  const word = afterGap(afterName(name) || name);
  const at = afterGap(after(word, operation));
  if (!at || at - start > SURE_COLUMNS) return 0;
  for (let letter = word; letter < at; letter++) if (isBetween(letter, "a", "z")) return 0;
  return at;
}

function afterCapitals(from: i32): i32 {
  let at = from;
  while (isBetween(at, "A", "Z") || isDigit(at)) at++;
  return at;
}

/** Its first operand is in brackets, quoted, empty or in capitals. */
function isJob(start: i32): bool {
  const at = operandsOf(start, "JOB");
  return isOneOf(at, "(',") || isOneOf(afterCapitals(at), ", \n");
}

function isStep(start: i32): bool {
  const at = operandsOf(start, "EXEC");
  const end = afterCapitals(at);
  return isLetter(at) && (after(at, "PGM=") === end + 1 || (end > at && end - at <= 8 && isOneOf(end, ", \n")));
}

/** Any statement in capitals that cannot open a procedure. */
function mayPrecedeStep(start: i32, end: i32): bool {
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at);
    if (byte >= 0x61 || (byte === 0x50 && after(at - 1, " PROC"))) return false;
  }
  return after(start, "//") > 0;
}

/** After comments: a JOB statement. For a mere start, a step will do. */
function jcl(mereStart: bool): i32 {
  for (let start = INPUT, feed = endOf(start); feed && feed - start <= CARD; start = feed + 1, feed = endOf(start)) {
    if (isJob(start) || (mereStart && isStep(start))) return JOB;
    if (!after(start, "//*") && !(mereStart && mayPrecedeStep(start, feed))) break;
  }
  return UNUSUAL;
}

export function opening(length: i32, mereStart: bool): i32 {
  store<u8>(INPUT + length, 0);
  return after(INPUT, "//") ? jcl(mereStart) : cobol(mereStart ? 1 : 2);
}
