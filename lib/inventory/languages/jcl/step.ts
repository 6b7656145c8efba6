import { controlColumns } from "@/lib/inventory/languages/control-columns";
import type { Piece } from "@/lib/inventory/languages/statements";
import type { JclStatement } from "./jcl-statements";
import { operandsOf, withoutQuotes } from "./operands";
import type { Frame } from "./symbols";
import { substitute } from "./symbols";
import type { Traced } from "./traced";

/** What one DD statement gives a step. */
export interface Dd {
  /** Absent if the statement does not say, as an override need not. */
  source: "data set" | "member" | "in-stream" | "other DD" | "internal reader" | "nothing" | undefined;
  /** The name of the data set, of a member whose library is not known, or of the other DD statement. */
  name: Traced | undefined;
  /** The first value of DISP. */
  status: string | undefined;
  data: InStream | undefined;
}

export interface InStream {
  /** As it is written. */
  written: Piece;
  frame: Frame;
  level: number;
  /** With its symbols filled in, if the DD statement asks for that. */
  filled: Traced | undefined;
}

export interface Step {
  name: string;
  /** Absent where the procedure or the EXEC statement is not at hand. */
  program: Traced | undefined;
  /** The program's name, or that of one which does what the step is known to do. */
  runs: string;
  /** The level of the EXEC statement. */
  level: number;
  parm: Traced | undefined;
  parmDd: string | undefined;
  /** What the call of one of IBM's IMS procedures gives as PSB. `parm` is then its program. */
  psb?: Traced | undefined;
  /** Each DD name with its concatenation. */
  dds: Map<string, Dd[]>;
}

export function newStep(name: string, level: number, program?: Traced): Step {
  return { name, program, runs: program?.text ?? "", level, parm: undefined, parmDd: undefined, dds: new Map() };
}

/** More characters than this are not read as control statements. */
export const LONGEST_CARDS = 2 << 20;

export function cardsOf({ text, line }: Piece, frame: Frame, what: "data" | "as written"): Traced {
  const cards = controlColumns(text).split("\n");
  return substitute(
    cards.map((card, index) => ({ text: `${card}\n`, line: line + index })),
    frame,
    what,
  );
}

const NOTHING: Dd = { source: "nothing", name: undefined, status: undefined, data: undefined };

/** A symbol whose value is not known is taken for input. */
function statusOf(disposition: string): string {
  const at = Number(disposition.startsWith("("));
  if (disposition[at] === "&") return "SHR";
  return disposition[at] === "," ? "NEW" : disposition.slice(at, at + 3);
}

const tells = (keyword: string): boolean => keyword !== "SPACE" && keyword !== "UNIT" && keyword !== "DCB";

export function ddOf({ pieces, data }: JclStatement, frame: Frame): Dd {
  const first = pieces[0]?.text ?? "";
  if (first === "SYSOUT=*" || first === "DUMMY") return NOTHING;
  const dd: Dd = { source: undefined, name: undefined, status: undefined, data: undefined };
  if (data) {
    const fills = pieces.some(({ text }) => text.includes("SYMBOLS=")) && data.text.length <= LONGEST_CARDS;
    dd.source = "in-stream";
    dd.data = { written: data, frame, level: frame.level, filled: fills ? cardsOf(data, frame, "data") : undefined };
    return dd;
  }
  for (const { keyword, value } of operandsOf(substitute(pieces, frame, "operands"), tells)) {
    if (keyword === "DISP") dd.status = statusOf(value.text);
    else if (keyword === "SYSOUT" || keyword === "PATH" || (keyword === "" && value.text === "DUMMY"))
      return value.text.includes("INTRDR") ? { ...NOTHING, source: "internal reader" } : NOTHING;
    // A symbol whose value is not known may stand before the keyword, to make the data set a dummy.
    else if (keyword === "DDNAME" || keyword.endsWith("DSN") || keyword.endsWith("DSNAME")) {
      if (value.text === "NULLFILE") return NOTHING;
      dd.source = keyword === "DDNAME" ? "other DD" : "data set";
      dd.name = withoutQuotes(value);
    }
  }
  return dd;
}

/** The same DD statement, where its meaning depends on something of this level too. */
export function given(dd: Dd, level: number): Dd {
  const { source, name, status, data } = dd;
  return { source, name: name?.given(level), status, data: data && { ...data, level: Math.min(data.level, level) } };
}

/** Puts a DD statement in its place in a concatenation. It keeps what an override leaves unsaid. */
export function putDd(step: Step, name: string, position: number, dd: Dd): void {
  const concatenation = step.dds.get(name);
  const earlier = concatenation?.[position];
  if (!concatenation) step.dds.set(name, [dd]);
  else if (!earlier) concatenation.push(dd);
  else concatenation[position] = { ...(dd.source ? dd : earlier), status: dd.status ?? earlier.status };
}
