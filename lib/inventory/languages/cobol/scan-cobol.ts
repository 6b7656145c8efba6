import type { Scan } from "@/lib/inventory/references/scan";
import { CobolText, type Use } from "./cobol-text";
import { copiesVariables, isVariable, partsOf } from "./copied-texts";
import type { Replacer } from "./replacing";
import { Tracer } from "./trace-values";

/** What a program, a map or a transaction can be called. A value of another form is a filler or a message. */
const NAME = /^[\p{L}\d#$@_][\p{L}\d#$@_.-]*$/u;

function replacedUse(written: Use, replace: Replacer): Use {
  const qualifiers = written.qualifiers.map((name) => replace({ ...written.word, text: name }).text);
  return { ...written, word: replace(written.word), qualifiers };
}

function referThroughItems(text: CobolText, scan: Scan, alone: boolean): void {
  const parts = partsOf(text, scan);
  const tracer = new Tracer(parts);
  for (const part of alone ? parts.slice(0, 1) : parts) {
    const { copied, replace } = part;
    for (const written of part.text.uses.filter(isVariable)) {
      const use = replace ? replacedUse(written, replace) : written;
      const { kind, word } = use;
      const line = copied?.line ?? word.line;
      const where = copied && `copybook ${copied.name}`;
      if (word.literal) {
        scan.refer(kind, word.text, line, { via: where, alone });
        continue;
      }
      const { names, patterns, open } = tracer.valuesAt(part, use, written);
      const via = where ? `${word.text} in ${where}` : word.text;
      const named = (values: Set<string>): string[] =>
        [...new Set([...values].map((value) => value.trim().toUpperCase()))].filter((value) => NAME.test(value));
      const sure = named(names);
      for (const name of sure) scan.refer(kind, name, line, { via, alone });
      for (const name of named(patterns)) scan.refer(kind, name, line, { via, alone, ifDelivered: true });
      if (open || (sure.length === 0 && names.size > 0))
        scan.refer(kind, word.text, line, { variable: true, via: where, alone });
    }
  }
}

/** `bytes` are the text's, where it has one for each character. They only make the scan faster. */
export function scanCobol(written: string, scan: Scan, isProgram: boolean, bytes?: Uint8Array): void {
  const text = new CobolText(written, bytes);
  for (const name of text.programIds) {
    const defined = scan.define("program", name);
    scan.programId ??= defined;
  }
  for (const name of text.entries) scan.define("program", name);
  for (const { name, line } of text.copies) scan.refer("copybook", name, line);
  for (const { kind, word } of text.uses) if (word.literal) scan.refer(kind, word.text, word.line);
  // What a copybook's items hold is for the programs that copy it to say.
  if (text.uses.some(isVariable) || (scan.programId && copiesVariables(text, scan)))
    referThroughItems(text, scan, !scan.programId);
  scan.references.sort((a, b) => a.line - b.line);

  if (text.lines.cut) scan.whole = false;
  if (scan.programId) scan.runs = "program";
  // Copybooks are often kept with the programs. A program does not stand in for a copybook of its name.
  scan.roles = [
    ...(isProgram || scan.programId ? (["program"] as const) : []),
    ...(isProgram && scan.programId ? [] : (["copybook"] as const)),
  ];
}
