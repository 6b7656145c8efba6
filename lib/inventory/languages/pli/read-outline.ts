import { namingOptions } from "@/lib/inventory/languages/cics-commands";
import type { Kind } from "@/lib/inventory/references/reference";
import { Blocks } from "./blocks";
import { readDeclaration } from "./declarations";
import { itemsIn, operandIn, optionsIn, valueIn, variableAt } from "./expressions";
import type { Margins } from "./margins";
import { CARD_SOURCE, marginsOf, NO_MARGIN } from "./margins";
import type { Naming, Value, Variable } from "./outline";
import { Outline } from "./outline";
import type { Statement } from "./pli-statements";
import { afterGroup, isName, isNumber, readStatements } from "./pli-statements";
import { Preprocessor, readIncludes } from "./preprocessor";
import { headOf } from "./statement-head";

/** An include may hold some items of a declaration, without its keyword. */
const ATTRIBUTE = /^(?:ENTRY|EXT|EXTERNAL|BUILTIN|CHAR|CHARACTER|FIXED|BIT|PIC)$/;
/** The options of a command or of record I/O that only read their variable, where that may be a name. */
const READING = new Set(["PROGRAM", "MAP", "MAPSET", "TRANSID", "FROM", "PSB", "KEY", "KEYFROM"]);
const MOST_RECENT = 30;

const operandAfter = (words: string[], open: number): Naming["value"] =>
  operandIn(words, open + 1, afterGroup(words, open) - 1);

class OutlineReader {
  readonly outline = new Outline();
  readonly blocks = new Blocks(this.outline);
  readonly preprocessor = new Preprocessor(this.outline);
  /** The assignments that are sure to have been run just before the statement at hand. */
  private recent: { target: Variable; value: Value }[] = [];

  read(statement: Statement): void {
    const { words } = statement;
    if (words[0] === "%" && words[1] === "PROCESS") this.blocks.restart();
    else if (words[0] === "%" || this.preprocessor.procedure)
      this.preprocessor.read(statement, this.blocks.depth === 0);
    else {
      const { labels, at, conditional } = headOf(words);
      if (labels.length > 0) this.recent = [];
      if (this.readAssignment(words, at, conditional)) {
        this.readUses(statement, 0, words.length);
        return;
      }
      this.readUses(statement, labels.length > 0 && !conditional ? at : 0, at);
      this.readBody(statement, at, labels);
      if (words[at] === "DO" && at + 1 === words.length) return;
    }
    if (this.recent.length > 0) this.recent = [];
  }

  private readBody(statement: Statement, at: number, labels: string[]): void {
    const { outline, blocks } = this;
    const { words } = statement;
    const verb = words[at];
    const headed = labels.length > 0;
    if (verb === "END") blocks.end(words[at + 1]);
    else if (verb === "DCL" || verb === "DECLARE") readDeclaration(statement, at + 1, blocks.parameters, outline);
    else if (headed && (verb === "PROC" || verb === "PROCEDURE")) blocks.procedure(labels, words, at + 1);
    else if (headed && verb === "ENTRY") blocks.entry(labels, words, at + 1);
    else if (headed && verb === "PACKAGE") blocks.package(labels, words, at + 1);
    else if (verb === "EXEC" || verb === "EXECUTE") this.readCommand(statement, at + 1);
    else if (verb === "FETCH") this.readFetch(statement, at + 1);
    else if (verb === "," || isNumber(verb) || (verb !== "CALL" && ATTRIBUTE.test(words[at + 1] ?? "")))
      readDeclaration(statement, at, blocks.parameters, outline);
    else if (verb !== "RELEASE" && verb !== "DEFINE") {
      if (verb === "DO" || verb === "BEGIN" || verb === "SELECT") blocks.begin(labels);
      if (verb === "CALL" || verb === "READ" || verb === "GET") this.mayChange(words, at + 1);
      this.readUses(statement, at, words.length);
      // DO X = 'A', 'B' assigns as well.
      const control = verb === "DO" && words[at + 2] === "=" ? variableAt(words, at + 1) : undefined;
      if (control)
        for (const [from, to] of itemsIn(words, at + 3, words.length))
          outline.assign(control, valueIn(words, from, to));
    }
  }

  private readAssignment(words: string[], from: number, conditional: boolean): boolean {
    const targets: Variable[] = [];
    let at = from - 1;
    do {
      const target = variableAt(words, at + 1);
      if (!target) return false;
      targets.push((target.name === "SUBSTR" && variableAt(words, at + 3)) || target);
      at = target.end;
    } while (words[at] === ",");
    const plain = words[at] === "=";
    if (!plain && (isName(words[at]) || (words[at + 1] !== "=" && words[at + 2] !== "="))) return false;
    const value = plain && words[from] !== "SUBSTR" ? valueIn(words, at + 1, words.length) : undefined;
    if (this.recent.length > MOST_RECENT) this.recent = this.recent.slice(-MOST_RECENT / 2);
    for (const target of targets) {
      this.outline.assign(target, value);
      this.recent.push({ target, value: conditional ? undefined : value });
    }
    return true;
  }

  /** A CALL is looked for anywhere, because a macro before it need not end in a semicolon. */
  private readUses({ words, lines }: Statement, from: number, to: number): void {
    for (let at = from, called = 0; at < to; at++) {
      const word = words[at];
      if (!isName(word) || words[at + 1] === "." || (at > 0 && words[at - 1] === ".")) continue;
      const line = lines[at] as number;
      this.outline.use(word, line);
      if (at <= called || words[at - 1] !== "CALL" || word === "THEN" || word === "TO" || word === "BY") continue;
      called = afterGroup(words, at + 1);
      if (words[called] !== "." && words[called] !== "->") this.outline.calls.push({ name: word, line });
    }
  }

  /** Arguments are passed by reference, and input goes to the variables in parentheses. */
  private mayChange(words: string[], from: number): void {
    for (let at = from; at < words.length; at = Math.max(at + 1, afterGroup(words, at))) {
      if (words[at] !== "(" || READING.has(words[at - 1] as string)) continue;
      for (const [start, end] of itemsIn(words, at + 1, afterGroup(words, at) - 1)) {
        const variable = variableAt(words, start);
        if (variable?.end === end) this.outline.assign(variable, undefined);
      }
    }
  }

  private readCommand(statement: Statement, at: number): void {
    const { words } = statement;
    const [product, verb = ""] = [words[at], words[at + 1]];
    if (product === "SQL" || product === "SQLIMS") {
      if (verb === "INCLUDE") readIncludes(statement, at + 2, false, this.outline);
      for (let place = words.indexOf("INTO"); place > 0 && place < words.length && words[place] !== "FROM"; place++) {
        const variable = words[place] === ":" && variableAt(words.slice(place + 1, place + 8), 0);
        if (variable) this.outline.assign(variable, undefined);
      }
      return;
    }
    const options = optionsIn(words, at + 2, words.length);
    const has = (option: string): boolean => words[options.get(option) ?? words.length] === "(";
    if (product === "CICS")
      for (const [option, kind] of namingOptions(verb, has))
        this.name(kind, statement, options.get(option) as number, {
          loaded: verb === "LOAD",
          map: kind === "mapset" ? operandAfter(words, options.get("MAP") as number) : undefined,
        });
    if (product === "DLI" && /^(SCHD|SCHEDULE)$/.test(verb) && has("PSB")) {
      // `PSB(NAME)` names it, and `PSB((FIELD))` is a variable.
      const open = options.get("PSB") as number;
      const first = words[open + 1];
      if (isName(first))
        this.outline.namings.push({ kind: "psb", line: statement.lines[open + 1] as number, value: first });
      else this.name("psb", statement, first === "(" ? open + 1 : open);
    }
    // These two give back a program's or a transaction's name in options that elsewhere take one.
    if (verb === "ASSIGN" || verb === "INQUIRE")
      for (const open of options.values()) {
        const variable = words[open] === "(" && variableAt(words, open + 1);
        if (variable && (verb === "ASSIGN" || open > at + 2)) this.outline.assign(variable, undefined);
      }
    else this.mayChange(words, at + 2);
  }

  private readFetch(statement: Statement, from: number): void {
    const { words, lines } = statement;
    for (const [start, end] of itemsIn(words, from, words.length)) {
      const entry = variableAt(words, start);
      if (!entry) continue;
      const title = optionsIn(words, entry.end, end).get("TITLE");
      if (title === undefined) this.outline.fetches.push({ name: entry.name, line: lines[start] as number });
      else {
        this.outline.titled.add(entry.name);
        this.name("program", statement, title);
      }
    }
  }

  /** Notes what the parenthesis at `open` names. */
  private name(kind: Kind, { words, lines }: Statement, open: number, more?: Pick<Naming, "loaded" | "map">): void {
    const value = operandAfter(words, open);
    const line = lines[open + 1] ?? (lines[0] as number);
    const subscripted = words.slice(open + 1, afterGroup(words, open)).includes("(");
    const assigned = typeof value === "string" || subscripted ? undefined : this.justAssigned(value);
    this.outline.namings.push({ kind, line, value, assigned, ...more });
  }

  private justAssigned({ name, qualifiers }: Variable): string | undefined {
    const last = this.recent.findLast(({ target }) => target.name === name || qualifiers.includes(target.name));
    const same = last?.target.name === name && last.target.qualifiers.join() === qualifiers.join();
    return same && typeof last.value === "string" ? last.value : undefined;
  }
}

function outlineWithin(text: string, margins: Margins): Outline {
  const reader = new OutlineReader();
  const whole = readStatements(text, margins, (statement) => reader.read(statement));
  reader.blocks.finish();
  if (!whole || reader.preprocessor.procedure) reader.outline.whole = false;
  return reader.outline;
}

export function readOutline(text: string): Outline {
  const margins = marginsOf(text);
  const outline = outlineWithin(text, margins);
  if (outline.whole || margins.stated) return outline;
  // A comment or a literal that never ends shows that the right margin was misjudged.
  const other = outlineWithin(text, { ...margins, right: margins.right === NO_MARGIN ? CARD_SOURCE : NO_MARGIN });
  return other.whole ? other : outline;
}
