import type { Scan } from "@/lib/inventory/references/scan";
import { isMemberName } from "@/lib/inventory/references/short-names";
import type { Target } from "./commands";
import { linkedBy, runBy, targetOf } from "./commands";
import type { Evaluated, Exec } from "./read-exec";
import { readExec } from "./read-exec";
import type { Token } from "./rexx-clauses";
import { SUPPLIED_COMMANDS, SUPPLIED_ROUTINES } from "./supplied-routines";
import { GAP, gapFor, hasGap, wordingOf } from "./wording";

/** How many wordings are tried for one clause and for one exec, and how long they may grow. */
const MOST_TRIES = 500;
const MOST_TRIES_IN_ALL = 200_000;
const LONGEST = 2000;

const ROUTINE = /^[A-Z#$@_\u00a1-\ud7ff][^\s.()'",]*$/i;
/** A CLIST is run as an exec is, and is no content of its own. */
const isClist = (text: string): boolean =>
  /^(?:\d{8})? *(?:PROC +\d|CONTROL +(?:NO|MAIN|LIST|MSG)|SET +&)/im.test(text.slice(0, 8000));

/** A wording, and the variables whose values have gone into it. */
interface Attempt {
  wording: string;
  through: string[];
}

class Reporter {
  private room = MOST_TRIES_IN_ALL;

  constructor(
    private readonly exec: Exec,
    private readonly scan: Scan,
  ) {}

  /** A name in quotes passes over the labels. */
  reportRoutine({ type, text, line }: Token, via?: string): void {
    if (type === "symbol" && this.exec.labels.has(text)) return;
    if (!SUPPLIED_ROUTINES.has(text.toUpperCase()) && ROUTINE.test(text))
      this.scan.refer("program", text, line, { via });
  }

  /** Fills the gaps that stand in the way of a name, with each value in turn. */
  follow({ as, tokens, from }: Evaluated): void {
    const line = tokens[from]?.line;
    if (!line) return;
    const attempts: Attempt[] = [{ wording: wordingOf(tokens, from).toUpperCase(), through: [] }];
    const before = this.scan.references.length;
    let blank: string | undefined;
    let named = false;
    for (const { wording, through } of attempts)
      for (const target of this.targetsIn(wording, as)) {
        const variable = GAP.exec(target.word)?.[1];
        if (variable === undefined) {
          if (target.word) this.reportTarget(target, as, line, through[0]);
          else if (target.sure) blank = through[0];
          named ||= target.word !== "";
          continue;
        }
        const bare = as === "command" && !target.sure && !this.exec.variables.isSet(variable);
        // A symbol that is never set stands for itself, as in ADDRESS ISPEXEC SELECT.
        const values = bare ? [variable] : this.exec.variables.wordingsOf(variable);
        const stuck = through.includes(variable) || wording.length > LONGEST;
        if (stuck || attempts.length > MOST_TRIES || this.room < 0) {
          if (!stuck && this.room < 0) this.scan.whole = false;
          if (target.sure) this.unresolved(through[0] ?? variable, line, before);
          continue;
        }
        this.room -= values.length;
        const gap = gapFor(variable);
        const at = Math.max(wording.indexOf(target.word), 0);
        for (const value of values)
          attempts.push({
            wording: wording.slice(0, at) + wording.slice(at).replace(gap, () => value.toUpperCase()),
            through: bare ? through : [...through, variable],
          });
      }
    // A variable that the exec only clears is set elsewhere, by a panel for one.
    if (blank && !named) this.unresolved(blank, line, before);
  }

  private targetsIn(wording: string, as: Evaluated["as"]): Target[] {
    if (as === "routine") return [{ word: wording.trim(), sure: true }];
    if (as === "interpreted") return routinesIn(wording);
    const target = as === "link" ? linkedBy(wording) : as === "stacked" ? runBy(wording) : targetOf(wording);
    return target ? [target] : [];
  }

  private reportTarget({ word, sure, exec }: Target, as: Evaluated["as"], line: number, via: string | undefined): void {
    const { scan } = this;
    if (as === "routine" || as === "interpreted")
      this.reportRoutine({ type: "symbol", text: word, line, spaced: true }, via);
    // ISPF puts a dialog variable's value for its name.
    else if (sure && word.includes("&")) scan.refer("program", word, line, { variable: true });
    else if (isMemberName(word) && !SUPPLIED_COMMANDS.has(word)) {
      const clist = exec && !scan.find(word, ["rexx"]) && scan.open(word, ["other"])?.parsed(isClist);
      scan.refer(clist ? "control-card" : "program", word, line, { via, ifDelivered: !sure });
    }
  }

  private unresolved(variable: string, line: number, since: number): void {
    const name = variable.replace("[]", "()");
    if (!this.scan.references.slice(since).some((each) => each.variable && each.name === name))
      this.scan.refer("program", name, line, { variable: true });
  }
}

/** What an interpreted text calls. A gap where its keyword would be may hold a CALL. */
function routinesIn(wording: string): Target[] {
  const { invoked, evaluated } = readExec(wording);
  const words = invoked.map(({ text }) => text);
  for (const { as, tokens, from } of evaluated) {
    const first = tokens[from];
    if (as === "command" && first?.type === "symbol" && hasGap(first.text) && from === 0 && tokens.length === 1)
      words.push(first.text);
  }
  return words.map((word) => ({ word, sure: true }));
}

export function scanRexx(text: string, scan: Scan): void {
  const exec = readExec(text);
  const reporter = new Reporter(exec, scan);
  for (const name of exec.invoked) reporter.reportRoutine(name);
  for (const each of exec.evaluated) reporter.follow(each);
  scan.references.sort((a, b) => a.line - b.line);
  scan.roles = ["program"];
  scan.runs = "program";
  if (!exec.whole) scan.whole = false;
}
