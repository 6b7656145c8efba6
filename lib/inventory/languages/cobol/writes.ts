import type { Operand } from "./operands";
import { operandsFrom, readOperand } from "./operands";
import type { Word } from "./split-words";
import { is } from "./split-words";

/** One data item that a statement changes. */
export interface Write {
  target: Operand;
  /**
   * `true` sets a condition, `entry` points at a program that the statement names itself, `blank` leaves no name,
   * `passed` gives the item to a program that may change it, and `unknown` is anything that only a run can tell.
   */
  source: Operand | "true" | "entry" | "blank" | "passed" | "unknown";
}

const FIGURATIVE = /^(SPACES?|ZEROS?|ZEROES|LOW-VALUES?|HIGH-VALUES?|NULLS?|QUOTES?|ALL)$/;
/** The word after which a verb's receiving items stand. */
const RECEIVERS = new Map<string, RegExp>([
  ...["STRING", "UNSTRING", "READ", "RETURN", "JSON"].map((verb): [string, RegExp] => [verb, /^INTO$/]),
  ...["ADD", "SUBTRACT", "MULTIPLY", "DIVIDE"].map((verb): [string, RegExp] => [verb, /^(TO|FROM|BY|INTO|GIVING)$/]),
  ["PERFORM", /^VARYING$/],
]);
/** CICS commands all of whose options receive. */
const ASKING = /^(ASSIGN|INQUIRE|RETRIEVE|EXTRACT)$/;

function execWrites(statement: Word[]): Write[] {
  const asks = ASKING.test(statement[2]?.text ?? "");
  const into = statement.findIndex((word) => is(word, "INTO") || is(word, "SET"));
  return statement.flatMap((word, at): Write[] => {
    const host = word.text.startsWith(":") && into >= 0 && at > into;
    const option =
      is(statement[at - 1], "(") && (asks ? at > 5 || !is(statement[2], "INQUIRE") : is(statement[at - 2], "INTO"));
    const target = host
      ? { word: { ...word, text: word.text.split(/[:.]/).findLast(Boolean) ?? "" }, qualifiers: [] }
      : option && readOperand(statement, at)?.operand;
    return target ? [{ target, source: "unknown" }] : [];
  });
}

function passedBy(statement: Word[]): Write[] {
  let source: Write["source"] | undefined;
  return operandsFrom(statement, 2).flatMap((target): Write[] => {
    const { text } = target.word;
    if (text === "USING" || text === "REFERENCE") source = "passed";
    else if (text === "CONTENT" || text === "VALUE") source = undefined;
    else if (text === "RETURNING") source = "unknown";
    else if (source) return [{ target, source }];
    return [];
  });
}

/** What a statement changes. Keywords may be among the targets, since no item bears their names. */
export function writesOf(statement: Word[]): Write[] {
  const verb = statement[0]?.text ?? "";
  const after = (keyword: RegExp): number =>
    statement.findIndex((word) => !word.literal && keyword.test(word.text)) + 1 || statement.length;
  const each = (targets: Operand[], source: Write["source"]): Write[] => targets.map((target) => ({ target, source }));
  if (verb === "MOVE") {
    const from = readOperand(statement, 1)?.operand;
    const blank = from && !from.word.literal && FIGURATIVE.test(from.word.text);
    return each(operandsFrom(statement, after(/^TO$/)), blank ? "blank" : (from ?? "unknown"));
  }
  if (verb === "SET") {
    const to = after(/^(TO|UP|DOWN)$/);
    const source = is(statement[to], "TRUE")
      ? "true"
      : is(statement[to], "ENTRY")
        ? "entry"
        : FIGURATIVE.test(statement[to]?.text ?? "")
          ? "blank"
          : "unknown";
    return each(operandsFrom(statement.slice(0, to), 1), source);
  }
  if (verb === "EXEC") return execWrites(statement);
  if (verb === "CALL") return passedBy(statement);
  if (verb === "INITIALIZE") return each(operandsFrom(statement, 1), "blank");
  if (verb === "COMPUTE") return each(operandsFrom(statement.slice(0, after(/^(=|EQUAL)$/)), 1), "unknown");
  if (verb === "ACCEPT" || (verb === "INSPECT" && after(/^(REPLACING|CONVERTING)$/) < statement.length))
    return each(operandsFrom(statement, 1).slice(0, 1), "unknown");
  const receivers = RECEIVERS.get(verb);
  return receivers ? each(operandsFrom(statement, after(receivers)), "unknown") : [];
}
