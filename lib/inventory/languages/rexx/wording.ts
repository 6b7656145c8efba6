import type { Token } from "./rexx-clauses";
import { afterGroup, isSign } from "./rexx-clauses";

/**
 * A wording is the text that an expression gives, with a gap for each variable or function in it. The gap is the name
 * between two private-use characters, which are part of a symbol if the wording is read as REXX again.
 */
const [OPEN, CLOSE] = ["\ue000", "\ue001"];
export const GAP = /\ue000([^\ue000\ue001]*)\ue001/;
const LONGEST = 1000;
/** Stands for the name that the exec was invoked by, which is no reference. */
export const OWN_NAME = "*";

export const gapFor = (name: string): string => OPEN + name.slice(0, 60) + CLOSE;
export const hasGap = (wording: string): boolean => wording.includes(OPEN);

/** They leave a name as it is, if that is their only argument. */
const TIDYING = new Set(["STRIP", "TRANSLATE", "SPACE", "UPPER"]);

/** What the tokens from a place on join to. */
export function wordingOf(tokens: Token[], from: number): string {
  let wording = "";
  let joined = true;
  for (let at = from; at < tokens.length && wording.length < LONGEST; at++) {
    const token = tokens[at] as Token;
    const { type, text } = token;
    if (isSign(token, "|")) {
      joined = true;
      continue;
    }
    if (token.spaced && !joined) wording += " ";
    joined = isSign(token, "(");
    if (type !== "sign" && isSign(tokens[at + 1], "(") && !tokens[at + 1]?.spaced) {
      const end = afterGroup(tokens, at + 1);
      const inner = tokens[at + 2];
      if (text === "SYSVAR" && inner?.text.toUpperCase() === "SYSICMD") wording += OWN_NAME;
      else
        wording += gapFor(TIDYING.has(text) && end === at + 4 && inner?.type === "symbol" ? inner.text : `${text}[]`);
      at = end - 1;
    } else if (type === "symbol") wording += /^[\d.]/.test(text) ? text.slice(0, LONGEST) : gapFor(text);
    else if (type === "literal" || (text !== "(" && text !== ")")) wording += text;
  }
  return wording;
}
