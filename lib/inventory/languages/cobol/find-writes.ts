import { nextStatement, statementStart } from "./cobol-statements";
import type { CobolText, Use } from "./cobol-text";
import { CobolWords } from "./cobol-words";
import type { Part } from "./copied-texts";
import { dataDivisionOf } from "./data-entries";
import type { Word } from "./split-words";
import { is } from "./split-words";
import type { Write } from "./writes";
import { writesOf } from "./writes";

/** How many lines before a statement are looked at for the MOVE that prepares it. */
const LINES_BACK = 12;
/** These change nothing but their own targets, and always lead to the next statement. */
const STRAIGHT = /^(\.|MOVE|SET|INITIALIZE|DISPLAY|ADD|SUBTRACT|COMPUTE|CONTINUE)$/;

/** To look at each place in a longer line would take quadratic time. */
const LONGEST_LINE = 1000;

const upperTexts = new WeakMap<CobolText, string>();

/** With every character in its place. */
function upperOf(text: CobolText): string {
  let upper = upperTexts.get(text);
  if (upper === undefined) {
    const written = text.lines.text;
    upper = written.toUpperCase();
    if (upper.length !== written.length) upper = written.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
    upperTexts.set(text, upper);
  }
  return upper;
}

/** A copybook that has entries and no division is taken to hold data alone. */
export function hasStatements({ text, copied }: Part): boolean {
  const { entries, procedure } = dataDivisionOf(text);
  return !copied || procedure > 0 || entries.length === 0 || text.uses.length > 0;
}

const replaced = (statement: Word[], { replace }: Part): Word[] => (replace ? statement.map(replace) : statement);

/** The writes in the statements that mention a name. Only those statements are read, unless REPLACING may bring the name in. */
export function writesNear(part: Part, name: string): Write[] {
  const { lines } = part.text;
  const upper = upperOf(part.text);
  const words = new CobolWords(lines);
  const writes: Write[] = [];
  const hidden = part.replace?.inserts.some((each) => name.includes(each));
  const next = (from: number): number => (hidden ? (from < upper.length ? from : -1) : upper.indexOf(name, from));
  let read = dataDivisionOf(part.text).procedure;
  for (let at = next(read); at >= 0; at = next(at)) {
    const line = lines.startOf(at);
    const after = lines.after(line);
    if (!hidden && (/[\w-]/.test(upper.charAt(at + name.length)) || lines.code(line) === "")) {
      at = after - line < LONGEST_LINE ? at + 1 : after;
      continue;
    }
    words.position = read;
    words.skipTo(statementStart(lines, line, read), 0);
    // The statement after the last that is read has begun, so its line is where the search goes on.
    for (let statement = nextStatement(words); statement; statement = nextStatement(words)) {
      const own = replaced(statement, part);
      if (own.some((word) => word.text.includes(name)))
        for (const write of writesOf(own)) if (is(write.target.word, name)) writes.push(write);
      if (words.peek() && words.lineStart > line && words.atLineStart) break;
    }
    if (!words.peek()) break;
    read = words.lineStart;
    at = read;
  }
  return writes;
}

/** The writes that always come just before a use, the last first. */
export function writesBefore(part: Part, { offset, word }: Use): Write[] {
  const { lines } = part.text;
  let start = offset;
  for (let count = 0; count < LINES_BACK && start > 0; count++) start = lines.startOf(start - 1);
  const words = new CobolWords(lines);
  words.skipTo(statementStart(lines, start, 0), 0);
  let writes: Write[] = [];
  // The sentence so far has no condition that its period would end.
  let plain = false;
  while (words.peek() && words.lineStart <= offset) {
    const reached = words.lineStart === offset;
    const statement = nextStatement(words) as Word[];
    const verb = statement[0]?.text ?? "";
    if (reached && /^(CALL|EXEC)$/.test(verb) && statement.some(({ text }) => text === word.text))
      return writes.reverse();
    if (!STRAIGHT.test(verb) || (verb === "." && !plain)) writes = [];
    else writes.push(...writesOf(replaced(statement, part)));
    plain = verb === "." || (plain && STRAIGHT.test(verb));
  }
  return [];
}
