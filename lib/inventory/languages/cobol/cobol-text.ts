import { wordSieve } from "@/lib/inventory/cards-kernel";
import { namingOptions } from "@/lib/inventory/languages/cics-commands";
import type { Kind } from "@/lib/inventory/references/reference";
import { CobolLines } from "./cobol-lines";
import { CobolWords } from "./cobol-words";
import type { Operand } from "./operands";
import { readOperand } from "./operands";
import type { Word } from "./split-words";
import { is } from "./split-words";

/** A name that a statement gives: as a literal, or through a data item. */
export interface Use extends Operand {
  kind: Kind;
  /** Where a line of its statement starts. */
  offset: number;
  /** It is loaded and not run, so it may be a mapset. */
  loaded: boolean;
  /** For a mapset: what names the map. */
  map: Operand | undefined;
}

export interface Copy {
  name: string;
  line: number;
  offset: number;
  /** The words after REPLACING. */
  replacing: Word[];
}

const COMMENT_ENTRY = /^(AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)$/;
/** Only lines with one of these are read word by word. A comment entry is looked for from PROGRAM-ID to the next division. */
const KEYWORDS = ["COPY", "CALL", "EXEC", "ENTRY", "PROGRAM-ID", "REPLACE", "++INC", "-INC "];
/** Most EXEC blocks show by their first words that they name nothing. Those of SQL are read, since they may hold a CALL. */
const PLAIN_COMMAND = "EXEC(?! +CICS +(?!LINK|XCTL|LOAD|HANDLE|SEND|RECEIVE|START|RETURN|RUN)[A-Z]{3})";
const NEXT_KEYWORD = new RegExp(
  `(?<![\\w-])(?:COPY(?![\\w-])|CALL(?![\\w-])|${PLAIN_COMMAND}|ENTRY(?![\\w-])|PROGRAM-ID|REPLACE(?![\\w-]))|(?<=^.{6,7})(?:COPY|CALL|EXEC|ENTRY|PROGRAM-ID|REPLACE)|\\+\\+INC|-INC `,
  "gim",
);
const KEYWORD_HERE = new RegExp(NEXT_KEYWORD, "yim");
const siftKeywords = wordSieve(KEYWORDS);
/** No EXEC block is longer, so one without its END-EXEC cannot hide the rest of a program. */
const LONGEST_BLOCK = 5000;
const LONGEST_IDENTIFICATION = 100;
const LONGEST_OPERAND = 40;

/** `COPY "books/custrec.cpy"` means CUSTREC. */
function memberIn(name: string): string {
  const file = name.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1);
  return file.replace(/(?<=.)\.(cpy|cop|cpb|cob|cbl|pco|sqb|inc|mbr|dcl|bms|txt|copy|cpybk|cbk|copybook|cobol)$/i, "");
}

/** What one text of COBOL names, without a look into any other. */
export class CobolText {
  readonly lines: CobolLines;
  readonly copies: Copy[] = [];
  readonly uses: Use[] = [];
  readonly programIds: string[] = [];
  readonly entries: string[] = [];
  private readonly words: CobolWords;

  /** `bytes` are the text's, where it has one for each character. They only make the reading faster. */
  constructor(text: string, bytes?: Uint8Array) {
    this.lines = new CobolLines(text);
    const words = new CobolWords(this.lines);
    this.words = words;
    const places = bytes && siftKeywords(bytes);
    if (places) {
      for (let at = 0; at < places.length; at += 2) {
        const offset = places[at] as number;
        KEYWORD_HERE.lastIndex = offset;
        if (offset >= words.position && KEYWORD_HERE.test(text)) this.readFrom(offset, places[at + 1]);
      }
    } else {
      for (NEXT_KEYWORD.lastIndex = 0; NEXT_KEYWORD.test(text); NEXT_KEYWORD.lastIndex = words.position)
        this.readFrom(NEXT_KEYWORD.lastIndex - 1);
    }
  }

  private readFrom(offset: number, linesBefore?: number): void {
    const { words } = this;
    words.skipTo(offset, linesBefore);
    for (let word = words.nextInLine(); word; word = words.nextInLine()) if (!word.literal) this.readStatement(word);
  }

  private readStatement({ text }: Word): void {
    const { words } = this;
    if (text === "COPY") this.readCopy();
    else if (text === "++INCLUDE" || text === "-INC") this.copy(words.nextInLine());
    else if (text === "EXEC" || text === "EXECUTE") this.readExec();
    else if (text === "PROGRAM-ID") this.readProgramId();
    else if (text.startsWith("PROGRAM-ID.")) this.programIds.push(text.slice("PROGRAM-ID.".length));
    else if (text === "REPLACE" && is(words.peek(), "==")) this.readReplacing();
    else if (text === "CALL" || (text === "ENTRY" && words.previous() === "TO")) this.readTarget();
    else if (text === "ENTRY" && words.peek()?.literal) this.entries.push(words.next()?.text ?? "");
  }

  private copy(name: Word | undefined, offset = this.words.lineStart, replacing: Word[] = []): void {
    if (name && !is(name, ".")) this.copies.push({ name: memberIn(name.text), line: name.line, offset, replacing });
  }

  private use(kind: Kind, words: Word[], at: number, offset: number, loaded = false, map?: Operand): void {
    const operand = readOperand(words, at)?.operand;
    if (!operand || is(operand.word, ".")) return;
    // Spelled out, since to spread an object and add to it takes V8 longer than to read the statement.
    const { word, qualifiers, occurrence, part } = operand;
    this.uses.push({ word, qualifiers, occurrence, part, kind, offset, loaded, map });
  }

  private readTarget(): void {
    const { words } = this;
    const offset = words.lineStart;
    const target: Word[] = [];
    for (let word = words.next(), depth = 0; word; word = words.next()) {
      target.push(word);
      depth += Number(is(word, "(")) - Number(is(word, ")"));
      if (target.length >= LONGEST_OPERAND || (depth === 0 && (word.literal || is(word, ".")))) break;
      if (
        depth === 0 &&
        ![word, words.peek()].some((each) => is(each, "OF") || is(each, "IN")) &&
        !is(words.peek(), "(")
      )
        break;
    }
    this.use("program", target, 0, offset);
  }

  /** Pseudo-text may hold any word. */
  private readReplacing(): Word[] {
    const replacing: Word[] = [];
    let inside = false;
    for (
      let word = this.words.next();
      word && replacing.length < LONGEST_BLOCK && (inside || !is(word, "."));
      word = this.words.next()
    ) {
      if (is(word, "==")) inside = !inside;
      replacing.push(word);
    }
    return replacing;
  }

  private readCopy(): void {
    const { words } = this;
    const offset = words.lineStart;
    let name = words.next();
    if (is(name, "IDMS") && !/^(\.|OF|IN|SUPPRESS|REPLACING)$/.test(words.peek()?.text ?? ".")) {
      name = words.next();
      if (/^(RECORD|FILE|MODULE)$/.test(name?.text ?? "")) name = words.next();
      // The precompiler generates these from its dictionary.
      else if (/^(SUBSCHEMA-|MAPS?$|MAP-|IDMS-)/.test(name?.text ?? "")) return;
    }
    if (is(name, ".")) return;
    if (is(words.peek(), "OF") || is(words.peek(), "IN")) words.next() && words.next();
    if (is(words.peek(), "SUPPRESS")) words.next();
    this.copy(name, offset, is(words.peek(), "REPLACING") ? this.readReplacing().slice(1) : []);
  }

  private readExec(): void {
    const { words } = this;
    const offset = words.lineStart;
    if (!/^(SQL|SQLIMS|CICS|DLI)$/.test(words.peek()?.text ?? "")) return;
    const block: Word[] = [];
    for (
      let word = words.peek();
      word && !is(word, "END-EXEC") && !is(word, "EXEC") && block.length < LONGEST_BLOCK;
      word = words.peek()
    )
      block.push(words.next() as Word);
    const [product, verb = ""] = [block[0]?.text, block[1]?.text];
    const valueAt = (option: string): number =>
      block.findIndex((word, index) => is(word, option) && is(block[index + 1], "(")) + 2;
    if (product === "CICS")
      for (const [option, kind] of namingOptions(verb, (option) => valueAt(option) > 1)) {
        const map = kind === "mapset" ? readOperand(block, valueAt("MAP"))?.operand : undefined;
        this.use(kind, block, valueAt(option), offset, verb === "LOAD", map);
      }
    else if (product !== "DLI" && verb === "INCLUDE") this.copy(block[2], offset);
    else if (product === "DLI" && /^(SCHD|SCHEDULE)$/.test(verb) && valueAt("PSB") > 1) {
      // `PSB(NAME)` names it, and `PSB((FIELD))` is a variable.
      const first = block[valueAt("PSB")];
      if (is(first, "(")) this.use("psb", block, valueAt("PSB") + 1, offset);
      else if (first) this.use("psb", [{ ...first, literal: true }], 0, offset);
    }
  }

  private readProgramId(): void {
    const { words } = this;
    if (is(words.peek(), ".")) words.next();
    this.programIds.push(words.next()?.text ?? "");
    if (is(words.peek(), "AS") && words.next()) this.entries.push(words.next()?.text ?? "");
    for (let word = words.peek(), count = 0; word && count < LONGEST_IDENTIFICATION; word = words.peek(), count++) {
      if (word.text === "DIVISION" || word.text.startsWith("PROGRAM-ID")) return;
      if (COMMENT_ENTRY.test(word.text.split(".")[0] ?? "")) words.skipCommentEntry();
      else if (words.next() && !word.literal) this.readStatement(word);
    }
  }
}
