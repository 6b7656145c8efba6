import type { Target } from "./commands";
import { linkedBy, runBy, targetOf } from "./commands";
import type { Evaluated } from "./read-exec";
import { readExec } from "./read-exec";
import type { Variables } from "./variables";
import { wordingAfter } from "./variables";
import { GAP, gapFor, hasGap, wordingOf } from "./wording";

/** What an expression names. */
export interface Followed {
  /** Each with the variables whose values have gone into it. */
  targets: (Target & { through: string[] })[];
  /** The variables that stand for a name and whose values are not all known. */
  unresolved: Set<string>;
  /** How many wordings were tried. */
  tries: number;
}

const LONGEST = 2000;
const DEEPEST = 12;

/** What an interpreted text calls. One that is nothing but a gap may be a CALL. */
function routinesIn(wording: string): Target[] {
  const text = wording.trim();
  const words = hasGap(text) && GAP.exec(text)?.[0] === text ? [text] : readExec(text).invoked.map((name) => name.text);
  return words.map((word) => ({ word, sure: true }));
}

function targetsIn(wording: string, as: Evaluated["as"]): Target[] {
  if (as === "routine") return [{ word: wording.trim(), sure: true }];
  if (as === "interpreted") return routinesIn(wording);
  const target = as === "link" ? linkedBy(wording) : as === "stacked" ? runBy(wording) : targetOf(wording);
  return target ? [target] : [];
}

/** Fills the gaps that stand in the way of a name with each value in turn, until `mostTries` wordings are tried. */
export function follow({ as, tokens, from, after }: Evaluated, variables: Variables, mostTries: number): Followed {
  const attempts = [{ wording: wordingOf(tokens, from).toUpperCase(), through: [] as string[] }];
  const targets: Followed["targets"] = [];
  const unresolved = new Set<string>();
  let cleared: string | undefined;
  for (const { wording, through } of attempts)
    for (const target of targetsIn(wording, as)) {
      const variable = GAP.exec(target.word)?.[1];
      if (variable === undefined) {
        if (target.word) targets.push({ ...target, through });
        else if (target.sure) cleared = through[0];
        continue;
      }
      const spent = attempts.length > mostTries || wording.length > LONGEST || through.length > DEEPEST;
      const stuck = through.includes(variable);
      if (target.sure && (spent || stuck)) unresolved.add(through[0] ?? variable);
      if (spent || (stuck && target.sure)) continue;
      // A symbol that is never set stands for itself, as in ADDRESS ISPEXEC SELECT.
      const bare = !target.sure && !variables.isSet(variable);
      const at = Math.max(wording.indexOf(target.word), 0);
      const only = stuck ? "?" : bare ? variable : through.length === 0 ? wordingAfter(after, variable) : undefined;
      for (const value of only === undefined ? variables.wordingsOf(variable) : [only])
        attempts.push({
          wording: wording.slice(0, at) + wording.slice(at).replace(gapFor(variable), () => value.toUpperCase()),
          through: bare ? through : [...through, variable],
        });
    }
  // A variable that the exec only clears is set elsewhere, by a panel for one.
  if (cleared && targets.length === 0) unresolved.add(cleared);
  return { targets, unresolved, tries: attempts.length };
}
