import { afterGroup, isName } from "./pli-statements";

export interface Head {
  /** Those of the statement itself. */
  labels: string[];
  /** The place of its first word. */
  at: number;
  /** It is run only in some cases. */
  conditional: boolean;
}

const UNLABELLED: string[] = [];

/** The place after an ON statement's conditions. */
function afterConditions(words: string[], from: number): number {
  let at = afterGroup(words, from + 1);
  while (words[at] === ",") at = afterGroup(words, at + 2);
  return words[at] === "SNAP" ? at + 1 : at;
}

/** PL/I reserves no word, so `IF = 1` and `WHEN(2) = 1` are assignments. */
function afterClause(words: string[], at: number): number {
  switch (words[at]) {
    case "IF":
      return words[at + 1] === "=" ? at : words.indexOf("THEN", at + 2) + 1;
    case "WHEN": {
      const end = afterGroup(words, at + 1);
      return words[end] === "=" ? at : end;
    }
    case "ELSE":
    case "OTHERWISE":
    case "OTHER":
      return isName(words[at + 1]) || words[at + 1] === "(" ? at + 1 : at;
    case "ON":
      return isName(words[at + 1]) ? afterConditions(words, at + 1) : at;
    default:
      return at;
  }
}

/** Passes over what stands before a statement: labels, condition prefixes, and clauses such as IF … THEN. */
export function headOf(words: string[]): Head {
  let labels = UNLABELLED;
  let conditional = false;
  for (let at = 0; ; ) {
    const word = words[at];
    const end = word === "IF" ? at + 1 : afterGroup(words, word === "(" ? at : at + 1);
    if (words[end] === ":") {
      if (labels === UNLABELLED) labels = [];
      if (isName(word)) labels.push(word);
      at = end + 1;
      continue;
    }
    const next = afterClause(words, at);
    if (next <= at) return { labels, at, conditional };
    [labels, at, conditional] = [UNLABELLED, next, true];
  }
}
