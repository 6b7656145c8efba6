import type { Scan } from "@/lib/inventory/references/scan";
import { CobolText, type Use } from "./cobol-text";
import { copiesVariables, isVariable, type Part, partsOf } from "./copied-texts";
import type { Replacer } from "./replacing";
import { Tracer } from "./trace-values";

/** What a program, a map or a transaction can be called. A value of another form is a filler or a message. */
const NAME = /^[\p{L}\d#$@_][\p{L}\d#$@_.-]*$/u;

function replacedUse(written: Use, replace: Replacer): Use {
  const qualifiers = written.qualifiers.map((name) => replace({ ...written.word, text: name }).text);
  return { ...written, word: replace(written.word), qualifiers };
}

const named = (values: Set<string>): string[] =>
  [...new Set([...values].map((value) => value.trim().toUpperCase()))].filter((value) => NAME.test(value));

function referThroughItems(parts: Part[], tracer: Tracer, scan: Scan, alone: boolean): void {
  for (const part of alone ? parts.slice(0, 1) : parts) {
    const { copied, replace } = part;
    for (const written of part.text.uses.filter(isVariable)) {
      const use = replace ? replacedUse(written, replace) : written;
      const { kind, word, loaded: orMapset } = use;
      const line = copied?.line ?? word.line;
      const where = copied && `copybook ${copied.name}`;
      if (word.literal) {
        scan.refer(kind, word.text, line, { via: where, alone, orMapset });
        continue;
      }
      const { names, patterns, open } = tracer.valuesAt(part, use, written);
      const via = where ? `${word.text} in ${where}` : word.text;
      const sure = named(names);
      for (const name of sure) scan.refer(kind, name, line, { via, alone, orMapset });
      for (const name of named(patterns)) scan.refer(kind, name, line, { via, alone, orMapset, ifDelivered: true });
      if (open || (sure.length === 0 && names.size > 0))
        scan.refer(kind, word.text, line, { variable: true, via: where, alone });
    }
  }
}

/** The commands that name their map or its mapset through an item. */
function useMapsThroughItems(parts: Part[], tracer: Tracer, scan: Scan): void {
  function settledValues(part: Part, written: Use): string[] | undefined {
    const use = part.replace ? replacedUse(written, part.replace) : written;
    if (use.word.literal) return [use.word.text];
    const { names, patterns, open } = tracer.valuesAt(part, use, written);
    return open || patterns.size > 0 ? undefined : named(names);
  }
  for (const part of parts)
    for (const use of part.text.uses) {
      const { word, map } = use;
      if (map && !(word.literal && map.word.literal))
        scan.useMap(settledValues(part, use), () =>
          settledValues(part, { ...use, occurrence: undefined, part: undefined, ...map }),
        );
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
  let tracesMaps = false;
  for (const { kind, word, loaded, map } of text.uses) {
    if (!word.literal) continue;
    scan.refer(kind, word.text, word.line, loaded ? { orMapset: true } : undefined);
    if (map?.word.literal) scan.useMap([word.text], () => [map.word.text]);
    else if (map && scan.programId) tracesMaps ||= !scan.hasMapset(word.text);
  }
  // What a copybook's items hold is for the programs that copy it to say.
  if (tracesMaps || text.uses.some(isVariable) || (scan.programId && copiesVariables(text, scan))) {
    const parts = partsOf(text, scan);
    const tracer = new Tracer(parts);
    referThroughItems(parts, tracer, scan, !scan.programId);
    if (scan.programId) useMapsThroughItems(parts, tracer, scan);
  }
  scan.references.sort((a, b) => a.line - b.line);

  if (text.lines.cut) scan.whole = false;
  if (scan.programId) scan.runs = "program";
  // Copybooks are often kept with the programs. A program does not stand in for a copybook of its name.
  scan.roles = [
    ...(isProgram || scan.programId ? (["program"] as const) : []),
    ...(isProgram && scan.programId ? [] : (["copybook"] as const)),
  ];
}
