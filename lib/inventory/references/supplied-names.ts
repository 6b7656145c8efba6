import { Groups } from "./groups";
import { IBM_COPY_MEMBERS, isIbmMacro } from "./ibm-macros";
import { IBM_COPYBOOKS, IBM_PROCEDURES, IBM_PROGRAMS, IBM_TRANSACTIONS } from "./ibm-names";
import type { Kind, Named } from "./reference";

/** A test for names. In a pattern `*` stands for any characters and `?` for one. */
export function nameMatcher(patterns: string[]): (name: string) => boolean {
  const wanted = patterns.map((pattern) => pattern.trim().toUpperCase()).filter(Boolean);
  const whole = new Set(wanted);
  // By their first character, since each of an estate's absent names is tested on every visit to a page.
  const wild = new Groups<string>();
  for (const pattern of wanted)
    if (/[*?]/.test(pattern)) wild.add(/^[*?]/.test(pattern) ? "" : pattern.charAt(0), pattern);
  const any = (first: string, name: string): boolean => wild.get(first).some((pattern) => matches(name, pattern));
  return (name) => whole.has(name) || any(name.charAt(0), name) || any("", name);
}

/** Goes back only to the last star, so no pattern takes long. */
function matches(name: string, pattern: string): boolean {
  let star = -1;
  let resume = 0;
  let place = 0;
  for (let at = 0; at < name.length; ) {
    if (pattern[place] === "*") [star, resume] = [++place, at];
    else if (pattern[place] === "?" || pattern[place] === name[at]) [at, place] = [at + 1, place + 1];
    else if (star < 0) return false;
    else [place, at] = [star, ++resume];
  }
  return /^\**$/.test(pattern.slice(place));
}

const IBM: Record<Kind, string> = {
  copybook: [IBM_COPYBOOKS, ...IBM_COPY_MEMBERS].join(" "),
  program: IBM_PROGRAMS,
  procedure: IBM_PROCEDURES,
  "control-card": "DFH* DFSVSM*",
  transaction: IBM_TRANSACTIONS,
  include: "",
  mapset: "DFH*",
  dbd: "",
  psb: "DFH* DFS*",
  macro: "",
};

const MATCHERS = new Map(Object.entries(IBM).map(([kind, patterns]) => [kind, nameMatcher(patterns.split(/\s+/))]));

export function isSuppliedByIbm({ kind, name }: Named): boolean {
  if (kind === "macro") return isIbmMacro(name);
  return MATCHERS.get(kind)?.(name) ?? false;
}
