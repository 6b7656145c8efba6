import { wordSieve } from "@/lib/inventory/cards-kernel";
import type { Kind } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";
import { CobolWords, type Word } from "./cobol-words";

const COMMENT_ENTRY = /^(AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)$/;
/** Only lines with one of these are read word by word. A comment entry is looked for from PROGRAM-ID to the next division. */
const KEYWORDS = ["COPY", "CALL", "EXEC", "ENTRY", "PROGRAM-ID", "REPLACE", "++INC", "-INC "];
const NEXT_KEYWORD = new RegExp(KEYWORDS.join("|").replaceAll("+", "\\+"), "gi");
const KEYWORD_HERE = new RegExp(NEXT_KEYWORD, "yi");
const siftKeywords = wordSieve(KEYWORDS);
/** No EXEC block is longer, so one without its END-EXEC cannot hide the rest of a program. */
const LONGEST_BLOCK = 5000;
const LONGEST_IDENTIFICATION = 100;

const is = (word: Word | undefined, text: string): boolean => word?.text === text && !word.literal;

/** `COPY "books/custrec.cpy"` means CUSTREC. */
function memberIn(name: string): string {
  const file = name.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1);
  return file.replace(/(?<=.)\.(cpy|cop|cpb|cob|cbl|pco|sqb|inc|mbr|dcl|bms|txt)$/i, "");
}

function referToCopybook(scan: Scan, name: Word | undefined): void {
  if (name && !is(name, ".")) scan.refer("copybook", memberIn(name.text), name.line);
}

/** Passes over replacements, whose pseudo-text may hold any word. */
function skipReplacing(words: CobolWords): void {
  let inside = false;
  for (
    let word = words.next(), count = 0;
    word && count < LONGEST_BLOCK && (inside || !is(word, "."));
    word = words.next(), count++
  )
    if (is(word, "==")) inside = !inside;
}

function readCopy(words: CobolWords, scan: Scan): void {
  referToCopybook(scan, words.next());
  if (is(words.peek(), "OF") || is(words.peek(), "IN")) words.next() && words.next();
  if (is(words.peek(), "SUPPRESS")) words.next();
  if (is(words.peek(), "REPLACING")) skipReplacing(words);
}

function readExec(words: CobolWords, scan: Scan): void {
  if (!/^(SQL|SQLIMS|CICS|DLI)$/.test(words.peek()?.text ?? "")) return;
  const block: Word[] = [];
  while (words.peek() && !is(words.peek(), "END-EXEC") && !is(words.peek(), "EXEC") && block.length < LONGEST_BLOCK)
    block.push(words.next() as Word);
  const command = `${block[0]?.text} ${block[1]?.text}`;
  const option = (name: string): Word[] | undefined => {
    const at = block.findIndex((word, index) => is(word, name) && is(block[index + 1], "("));
    return at < 0 ? undefined : block.slice(at + 2, at + 4);
  };
  const refer = (kind: Kind, [word]: Word[] = []): void =>
    word && scan.refer(kind, word.text, word.line, { variable: !word.literal });
  if (/^SQL(IMS)? INCLUDE$/.test(command)) referToCopybook(scan, block[2]);
  if (/^CICS (LINK|XCTL)$/.test(command)) refer("program", option("PROGRAM"));
  // Without MAPSET, the mapset has the map's name.
  if (/^CICS (SEND|RECEIVE)$/.test(command) && option("MAP")) refer("mapset", option("MAPSET") ?? option("MAP"));
  if (/^DLI (SCHD|SCHEDULE)$/.test(command)) {
    // `PSB(NAME)` names it, and `PSB((FIELD))` is a variable.
    const [first, second] = option("PSB") ?? [];
    if (first) refer("psb", is(first, "(") && second ? [second] : [{ ...first, literal: true }]);
  }
}

function readProgramId(words: CobolWords, scan: Scan): void {
  if (is(words.peek(), ".")) words.next();
  const name = scan.define("program", words.next()?.text);
  scan.programId ??= name;
  for (let word = words.peek(), count = 0; word && count < LONGEST_IDENTIFICATION; word = words.peek(), count++) {
    if (word.text === "DIVISION" || word.text.startsWith("PROGRAM-ID")) return;
    if (COMMENT_ENTRY.test(word.text.split(".")[0] ?? "")) words.skipCommentEntry();
    else if (words.next() && !word.literal) readStatement(word, words, scan);
  }
}

function readStatement({ text }: Word, words: CobolWords, scan: Scan): void {
  if (text === "COPY") readCopy(words, scan);
  else if (text === "++INCLUDE" || text === "-INC") referToCopybook(scan, words.nextInLine());
  else if (text === "EXEC" || text === "EXECUTE") readExec(words, scan);
  else if (text === "PROGRAM-ID") readProgramId(words, scan);
  else if (text.startsWith("PROGRAM-ID.")) scan.programId ??= scan.define("program", text.slice("PROGRAM-ID.".length));
  else if (text === "REPLACE" && is(words.peek(), "==")) skipReplacing(words);
  else if (text === "ENTRY" && words.peek()?.literal) scan.define("program", words.next()?.text);
  else if (text === "CALL") {
    const target = words.next();
    if (target && !is(target, ".")) scan.refer("program", target.text, target.line, { variable: !target.literal });
  }
}

/** `bytes` are the text's, where it has one for each character. They only make the scan faster. */
export function scanCobol(text: string, scan: Scan, isProgram: boolean, bytes?: Uint8Array): void {
  const words = new CobolWords(text);
  function readFrom(offset: number, linesBefore?: number): void {
    words.skipTo(offset, linesBefore);
    for (let word = words.nextInLine(); word; word = words.nextInLine())
      if (!word.literal) readStatement(word, words, scan);
  }
  const places = bytes && siftKeywords(bytes);
  if (places) {
    for (let at = 0; at < places.length; at += 2) {
      const offset = places[at] as number;
      KEYWORD_HERE.lastIndex = offset;
      if (offset >= words.position && KEYWORD_HERE.test(text)) readFrom(offset, places[at + 1]);
    }
  } else {
    for (NEXT_KEYWORD.lastIndex = 0; NEXT_KEYWORD.test(text); NEXT_KEYWORD.lastIndex = words.position)
      readFrom(NEXT_KEYWORD.lastIndex - 1);
  }
  if (scan.programId) scan.runs = "program";
  // Copybooks are often kept with the programs. A program does not stand in for a copybook of its name.
  scan.roles = [
    ...(isProgram || scan.programId ? (["program"] as const) : []),
    ...(isProgram && scan.programId ? [] : (["copybook"] as const)),
  ];
}
