import type { Kind } from "@/lib/inventory/references/reference";
import { itemsIn, operandIn, plainVariable, UNQUALIFIED, valueIn } from "./expressions";
import type { Outline } from "./outline";
import { append } from "./outline";
import type { Statement } from "./pli-statements";
import { isLiteral, isName } from "./pli-statements";

/** `'inc/custrec.inc'` and `'PAY.INCLUDE(CUSTREC)'` mean CUSTREC. */
export function memberIn(path: string): string {
  const file = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1, path.length).trim();
  return (/\(([^()]{1,10})\)$/.exec(file)?.[1] ?? file.replace(/(?<=.)\.\w{1,6}$/, "")).toUpperCase();
}

/** Notes the members of a list in which each is a name, `ddname(name)` or a file's name. */
export function readIncludes({ words, lines }: Statement, from: number, outermost: boolean, outline: Outline): void {
  for (let at = from; at < words.length; at++) {
    const word = words[at];
    const name = isLiteral(word) ? memberIn(word.slice(1)) : word;
    const isMember = isLiteral(word) || /^[\w]/.test(word ?? "") || isName(word);
    if (name && isMember && words[at + 1] !== "(" && words[at - 1] !== ".")
      outline.includes.push({ name, line: lines[at] as number, outermost });
  }
}

const GENERATED: [RegExp, Kind][] = [
  [/(?:^'|[;:]|THEN|ELSE) {0,80}(?:CALL|FETCH)(?: |$)|\b(?:LINK|XCTL) {1,80}PROGRAM\b/i, "program"],
  [/% {0,80}X?INCLUDE\b/i, "copybook"],
  [/\bMAPSET {0,80}\(/i, "mapset"],
];

/** Reads the statements of the macro preprocessor. It runs none of them, so both branches of a %IF count. */
export class Preprocessor {
  /** The preprocessor procedure that is open. Its statements have no percent sign. */
  procedure: string | undefined;

  constructor(private readonly outline: Outline) {}

  read(statement: Statement, outermost: boolean): void {
    const { outline } = this;
    const { words, lines } = statement;
    if (this.procedure) {
      this.noteGenerated(this.procedure, words);
      if (words[0] === "%" && words.includes("END")) this.procedure = undefined;
      return;
    }
    let at = words.lastIndexOf("%") + 1;
    while (words[at] === "THEN" || words[at] === "ELSE") at++;
    const label = words[at + 1] === ":" ? words[at] : undefined;
    while (words[at + 1] === ":") at += 2;
    const [verb = "", next = ""] = [words[at], words[at + 1]];
    if (next === "=") this.set(verb, words, at + 2);
    else if (verb === "REPLACE") this.set(next, words, at + 3);
    else if (verb === "INCLUDE" || verb === "XINCLUDE") readIncludes(statement, at + 1, outermost, outline);
    else if (verb === "INSCAN" || verb === "XINSCAN")
      outline.namings.push({
        kind: "copybook",
        line: lines[at] as number,
        value: operandIn(words, at + 1, words.length),
      });
    else if (label && (verb === "PROC" || verb === "PROCEDURE")) {
      this.procedure = label;
      outline.macros.add(label);
    } else if (verb === "DCL" || verb === "DECLARE")
      for (const [start] of itemsIn(words, at + 1, words.length))
        if (isName(words[start])) outline.macros.add(words[start] as string);
  }

  private set(name: string, words: string[], from: number): void {
    const { outline } = this;
    outline.macros.add(name);
    if (!outline.fields.has(name)) append(outline.fields, name, { qualifiers: UNQUALIFIED, shared: false });
    outline.assign(plainVariable(name), valueIn(words, from, words.length));
    this.noteGenerated(name, words);
  }

  private noteGenerated(macro: string, words: string[]): void {
    for (const word of words) {
      const kind = isLiteral(word) && GENERATED.find(([pattern]) => pattern.test(word))?.[1];
      if (kind) this.outline.generators.set(macro, kind);
    }
  }
}
