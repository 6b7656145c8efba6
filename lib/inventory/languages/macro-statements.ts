/** Assembler, and what is written in its macros: BMS mapsets, DBDs, PSBs and IMS transactions. */

import type { Piece, Statement } from "./statements";
import { LAST_COLUMN, operandField, splitOperands } from "./statements";

/** A mark in column 72 continues a statement in column 16. */
const CONTINUATION = 15;

const WANTED = /^(?!\.?\*)(\S*)\s+(PCB|PSBGEN|DBD|APPLCTN|DFHMSD|CSECT|RSECT|START|ENTRY)(?:\s+(.*))?$/i;

export function* macroStatements(text: string): Generator<Statement> {
  const lines = text.split("\n");
  const card = (index: number): string => lines[index]?.slice(0, LAST_COLUMN).trimEnd().toUpperCase() ?? "";
  const marked = (index: number): boolean => /\S/.test(lines[index]?.charAt(LAST_COLUMN) ?? "");
  for (let index = 0; index < lines.length; index++) {
    const [, label = "", operation, rest = ""] = WANTED.exec(card(index)) ?? [];
    let field = operandField(rest, false);
    const pieces: Piece[] = [{ text: field.text, line: index + 1 }];
    // A box of stars reaches column 72 too, so a continuation must be blank up to its column.
    while (
      marked(index) &&
      card(index + 1)
        .slice(0, CONTINUATION - 1)
        .trim() === "" &&
      index + 1 < lines.length
    ) {
      const goesOn =
        field.quoted ||
        field.text.endsWith(",") ||
        (card(index).length === LAST_COLUMN && card(index).endsWith(field.text));
      index++;
      if (!goesOn) continue;
      field = operandField(card(index).trimStart(), field.quoted);
      pieces.push({ text: field.text, line: index + 1 });
    }
    if (operation) yield { label, operation, operands: splitOperands(pieces) };
  }
}
