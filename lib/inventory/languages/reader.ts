/** A language tells its texts by reading them a line at a time, and saying of each line how well it fits. */

/** A line that is not read: a comment that others could have too, or data that the language carries. */
export const SKIPPED = -1;
/** A comment in a form that only this language has. */
export const OWN_COMMENT = -2;
/** No statement that the reader knows, though it may be part of one. */
export const UNKNOWN = -3;
/** The language cannot hold such a line. */
export const ALIEN = -4;

/** The weights of the lines that a language knows. */
export const POSSIBLE = 0;
export const HINT = 1;
/** Rare elsewhere. Two of these make a text plain. */
export const TELLING = 3;
/** Nothing else has such a line. */
export const PLAIN = 6;
/** The line with which a program or a job begins. */
export const OPENING = 12;

export interface Reader<Id extends string> {
  /** A weight, or one of the values above. The line is not blank, and has no sequence number at its end. */
  read(line: string): number;
  /** Which of the language's contents the lines so far make it. */
  content(): Id;
  /** Whether that is a mere default, which the text does not settle. */
  unsettled?(): boolean;
  /** Whether no later line can settle it. */
  staysUnsettled?(): boolean;
}

export type Sign = readonly [weight: number, pattern: RegExp];

/** A sign that holds at the start of a statement, ignoring case. */
export function sign(weight: number, ...patterns: string[]): Sign {
  return [weight, new RegExp(`^(?:${patterns.join("|")})`, "i")];
}

/** The weight of the first sign that a statement has. */
export function weightOf(statement: string, signs: readonly Sign[]): number {
  for (const [weight, pattern] of signs) if (pattern.test(statement)) return weight;
  return UNKNOWN;
}

/** How Panvalet and Librarian include a member, in any language. */
export const LIBRARIAN_INCLUDE = "(?:\\+\\+INCLUDE|-INC) +[\\w#$@]+";
