import type { How, Scan } from "@/lib/inventory/references/scan";
import { isMemberName } from "@/lib/inventory/references/short-names";
import { follow } from "./follow";
import type { Evaluated, Exec } from "./read-exec";
import { readExec } from "./read-exec";
import { SUPPLIED_COMMANDS, SUPPLIED_ROUTINES } from "./supplied-routines";

/** How many wordings are tried for one clause, and for one exec beyond those that stand in it. */
const MOST_TRIES = 500;
const MOST_TRIES_IN_ALL = 50_000;
const DEEPEST_INCLUDE = 16;

const ROUTINE = /^[A-Z#$@_\u00a1-\ud7ff][^\s.()'",]*$/i;
const CLIST = /^(?:\d{8})? {0,80}(?:PROC +\d|CONTROL +(?:NO|MAIN|LIST|MSG)|SET +&)/im;
const isClist = (text: string): boolean => CLIST.test(text.slice(0, 8000));

/** A text that the compiler includes, and the line of the member that takes it in. */
interface Included {
  exec: Exec;
  name: string;
  line: number;
  depth: number;
}

function includedBy(exec: Exec, scan: Scan): Included[] {
  const parts: Included[] = [{ exec, name: "", line: 0, depth: 0 }];
  const seen = new Set<string>();
  for (const part of parts)
    for (const { name, line } of part.exec.includes) {
      if (seen.has(name)) continue;
      seen.add(name);
      if (part.depth === DEEPEST_INCLUDE) scan.whole = false;
      const included = part.depth < DEEPEST_INCLUDE && scan.takeIn(name, ["rexx"])?.parsed(readExec);
      if (included) parts.push({ exec: included, name, line: part.line || line, depth: part.depth + 1 });
    }
  return parts.slice(1);
}

class Reporter {
  private readonly labels: Set<string>;
  /** An include is absent, which may hold any label. */
  private readonly lacking: boolean;
  private room = MOST_TRIES_IN_ALL;

  constructor(
    private readonly execs: [Exec, ...Exec[]],
    private readonly scan: Scan,
  ) {
    this.labels = new Set(execs.flatMap(({ labels }) => [...labels]));
    this.lacking = execs.some(({ includes }) => includes.some(({ name }) => !scan.find(name, ["rexx"])));
  }

  /** A name in quotes passes over the labels. */
  reportRoutine(name: string, quoted: boolean, line: number, how: How): void {
    if ((!quoted && this.labels.has(name)) || SUPPLIED_ROUTINES.has(name.toUpperCase()) || !ROUTINE.test(name)) return;
    const variable = this.lacking && !quoted && !this.scan.find(name, ["rexx"]);
    this.scan.refer("program", name, line, { ...how, variable });
  }

  reportEvaluated(evaluated: Evaluated): void {
    const { scan } = this;
    const line = evaluated.tokens[evaluated.from]?.line;
    if (!line) return;
    if (this.room <= 0) scan.whole = false;
    const { targets, unresolved, tries } = follow(evaluated, this.execs[0].variables, Math.min(MOST_TRIES, this.room));
    this.room -= tries - 1;
    for (const name of unresolved) scan.refer("program", name.replace("[]", "()"), line, { variable: true });
    const seen = new Set<string>();
    for (const { word, sure, exec, through } of targets) {
      if (seen.has(word)) continue;
      seen.add(word);
      // Variables that are filled from outside are used for many things, so what reaches one at second hand may be no name.
      const how = { via: through[0], ifDelivered: !sure || (unresolved.size > 0 && through.length > 1) };
      if (evaluated.as === "routine" || evaluated.as === "interpreted") this.reportRoutine(word, false, line, how);
      // ISPF puts a dialog variable's value for its name.
      else if (sure && word.includes("&")) scan.refer("program", word, line, { variable: true });
      else if (isMemberName(word) && !SUPPLIED_COMMANDS.has(word)) {
        // A CLIST is run as an exec is, but is held as other text, which a step reads.
        const clist = exec && !scan.find(word, ["rexx"]) && scan.open(word, ["other"])?.parsed(isClist);
        scan.refer(clist ? "control-card" : "program", word, line, how);
      }
    }
  }
}

export function scanRexx(text: string, scan: Scan): void {
  const own = readExec(text);
  const included = includedBy(own, scan);
  const reporter = new Reporter([own, ...included.map(({ exec }) => exec)], scan);
  for (const { name, line } of own.includes) scan.refer("program", name, line);
  for (const { type, text, line } of own.invoked)
    reporter.reportRoutine(text, type === "literal", line, { alone: true });
  for (const { exec, name, line } of included)
    for (const { type, text } of exec.invoked)
      reporter.reportRoutine(text, type === "literal", line, { alone: true, via: `include ${name}` });
  for (const each of own.evaluated) reporter.reportEvaluated(each);
  scan.references.sort((a, b) => a.line - b.line);
  scan.roles = ["program"];
  scan.runs = "program";
  if (!own.whole) scan.whole = false;
}
