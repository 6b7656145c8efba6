import type { Piece } from "@/lib/inventory/languages/statements";
import { withoutQuotes } from "./operands";
import type { Origin, Place } from "./traced";
import { OPEN, Traced } from "./traced";

/** A member or a procedure while its statements are converted. */
export interface Frame extends Place {
  caller: Frame | undefined;
  /** The symbols that its EXEC and PROC statements assign. The outermost frame has those of SET. */
  symbols: Map<string, Value>;
  ended: boolean;
}

interface Value {
  /** Absent if it is not known. */
  text: string | undefined;
  level: number;
  assignedIn: Frame;
}

const LONGEST_VALUE = 255;
/** How much longer its symbols may make a text. Those that come later stay unresolved. */
const MOST_GROWTH = 1 << 20;
/** A quote, the two ampersands of a temporary data set, or a symbol with the period that ends it. */
const MARK = /'|&&|&([A-Z#$@][A-Z\d#$@_]*)\.?/g;
const TAKES_QUOTED = /(?:^|,)(?:PARM|ACCT|AMP|PATH|SUBSYS)(?:\.[^=,']{1,8})?=/g;

function holderOf(name: string, frame: Frame): Frame {
  let holder = frame;
  while (holder.caller && !holder.symbols.has(name)) holder = holder.caller;
  return holder;
}

function toValue(value: Traced | undefined, assignedIn: Frame, level: number): Value {
  const text =
    value && value.text.length <= LONGEST_VALUE ? withoutQuotes(value).text.replaceAll("''", "'") : undefined;
  return { text, level: Math.min(level, value?.level ?? level), assignedIn };
}

/** For the time of a procedure. `level` is that of the member that chooses the value. */
export function assign(frame: Frame, name: string, value: Traced | undefined, level: number): void {
  frame.symbols.set(name, toValue(value, frame, level));
}

/** SET outlasts its procedure, unless the symbol is the procedure's own. */
export function set(frame: Frame, name: string, value: Traced): void {
  holderOf(name, frame).symbols.set(name, toValue(value, frame, frame.level));
}

/** What one member begins and another goes on with is settled by the member that takes both in. */
export function sharedLevel(earlier: Frame): number {
  let frame = earlier;
  while (frame.ended && frame.caller) frame = frame.caller;
  return frame.level;
}

/** Whether the keyword whose value is open at the end of a text has its symbols filled in between quotes. */
function takesQuoted(before: string): boolean {
  const tail = before.slice(-200);
  const keyword = [...tail.matchAll(TAKES_QUOTED)].at(-1);
  if (!keyword) return false;
  const value = tail.slice(keyword.index + keyword[0].length).replace(/'[^']*'/g, "");
  return value.startsWith("(") ? value.split("(").length > value.split(")").length : !value.includes(",");
}

/** Joins the lines of operands, or of in-stream data, and fills in their symbols. */
export function substitute(pieces: Piece[], frame: Frame, what: "operands" | "data" | "as written"): Traced {
  const [only] = pieces;
  if (only && pieces.length === 1 && !only.text.includes("&"))
    return new Traced(only.text, { place: frame, lines: [{ start: 0, line: only.line }], substitutions: [] });
  const origin: Origin = { place: frame, lines: [], substitutions: [] };
  const fills = what !== "as written" && pieces.some((piece) => piece.text.includes("&"));
  let text = "";
  /** The end of what was written, without the values. */
  let recent = "";
  let growth = 0;
  let quoted = false;
  let shielded = false;
  for (const { text: written, line } of pieces) {
    origin.lines.push({ start: text.length, line });
    let copied = 0;
    MARK.lastIndex = 0;
    for (let mark = fills && MARK.exec(written); mark; mark = MARK.exec(written)) {
      const [whole, name] = mark;
      const { index } = mark;
      if (whole === "'" && what === "operands") {
        quoted = !quoted;
        const afterSymbol = copied > 0 && copied === index;
        if (!quoted) shielded = false;
        else shielded = !afterSymbol && !takesQuoted(recent + written.slice(Math.max(0, index - 200), index));
      }
      if (!name || shielded) continue;
      const value = growth < MOST_GROWTH ? holderOf(name, frame).symbols.get(name) : undefined;
      text += written.slice(copied, index);
      const start = text.length;
      text += value?.text ?? whole;
      growth += value?.text?.length ?? 0;
      copied = index + whole.length;
      const level = value ? Math.min(value.level, sharedLevel(value.assignedIn)) : OPEN;
      origin.substitutions.push({
        symbol: `&${name}`,
        start,
        end: text.length,
        level,
        known: value?.text !== undefined,
      });
    }
    text += copied === 0 ? written : written.slice(copied);
    if (fills) recent = (recent + written).slice(-200);
  }
  return new Traced(text, origin);
}
