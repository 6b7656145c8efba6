/** Tells assembler, and what is written in its macros, by the operation of each statement. */

import { ALIEN, POSSIBLE, type Reader, SKIPPED, UNKNOWN } from "./reader";
import { LAST_COLUMN } from "./statements";

/** An operation, what its operands must look like, and what the two then tell. */
export interface Operation<Id extends string> {
  weight: number;
  operands: RegExp;
  content: Id;
}

export type Operations<Id extends string> = ReadonlyMap<string, Operation<Id>>;

export const ANY = /(?:)/;
export const KEYWORDS = /^\S*[A-Z]=/i;
/** A remark may follow a comma. One in capitals is let pass without it. */
export const NO_OPERANDS = /^(?:$|,|[^a-z]*$)/;

/** Each row has a weight, the operations with blanks between them, and their operands. */
export function operations<const Id extends string>(
  content: Id,
  ...rows: [weight: number, names: string, operands: RegExp][]
): [string, Operation<Id>][] {
  return rows.flatMap(([weight, names, operands]) =>
    names.split(" ").map((name): [string, Operation<Id>] => [name, { weight, operands, content }]),
  );
}

const STATEMENT = /^(?:[A-Z@#$&._][\w@#$&.()]*)? +([A-Z@#$&_][\w@#$&.]*)(?: {1,9}(\S.*)?| {10,}(.*))?$/i;
const CONTINUED = /^ {9,}\S/;
/** What shapes a listing or brings in text, in any source that the assembler reads. */
const DIRECTIVE = /^(?:PRINT|TITLE|SPACE|EJECT|END|COPY|PUNCH)$/;

interface Statement {
  line: string;
  /** Its operation. Absent if the line is no statement. */
  written: string | undefined;
  name: string;
  /** Operands that follow closely, and what stands far off. */
  near: string;
  far: string;
}

/** Several readers get each line in turn. */
let last: Statement | undefined;

function statementOf(line: string): Statement {
  if (last?.line === line) return last;
  const parts = STATEMENT.exec(line.slice(0, LAST_COLUMN).trimEnd());
  const written = parts?.[1];
  last = { line, written, name: written?.toUpperCase() ?? "", near: parts?.[2] ?? "", far: parts?.[3] ?? "" };
  return last;
}

/** `other` weighs a statement whose operation is not in the table. */
export function macroReader<Id extends string>(
  known: Operations<Id>,
  fallback: Id,
  other: (operation: string, operands: string) => number = () => UNKNOWN,
): Reader<Id> {
  let strongest: Operation<Id> | undefined;
  let continued = false;
  return {
    read(line: string): number {
      if (line[0] === "*" || line.startsWith(".*")) return SKIPPED;
      const continues = continued && CONTINUED.test(line);
      // Where an editor has moved the mark out of column 72, the comma before it still shows.
      continued = line.length > LAST_COLUMN || /,(?: +\S)?$/.test(line);
      if (continues) return SKIPPED;
      const { written, name, near, far } = statementOf(line);
      if (!written) return ALIEN;
      const operation = known.get(name);
      const operands = near || far;
      // What stands far from its operation may be a remark.
      if (!operation || !(operation.operands.test(operands) || operation.operands.test(near)))
        return DIRECTIVE.test(name) && (line[0] === " " || name === written) ? POSSIBLE : other(written, operands);
      if (operation.weight > (strongest?.weight ?? 0)) strongest = operation;
      return operation.weight;
    },
    content: () => strongest?.content ?? fallback,
  };
}
