/** The two forms in which the long headers of most languages are written. Each says whether a line has it. */

export type CommentForm = (line: string) => boolean;

/** In so many lines at its start, a text may name its language in a comment. */
export const HEAD_LINES = 5;

/** Whether a comment opens or closes between two places. Slashes are rare in a comment, unlike stars. */
function hasMark(line: string, from: number, to: number): boolean {
  for (let at = line.indexOf("/", from); at >= 0 && at < to; at = line.indexOf("/", at + 1))
    if (line[at - 1] === "*" || line[at + 1] === "*") return true;
  return false;
}

/** A star in column 1, and then a blank or a star. */
export const isStarred: CommentForm = (line) =>
  line[0] === "*" && (line.length === 1 || line[1] === " " || line[1] === "*") && !hasMark(line, 0, line.length);

/** One whole comment, as PL/I and REXX write it. */
export const isEnclosed: CommentForm = (line) => {
  let at = 0;
  while (line[at] === " ") at++;
  if (line[at] !== "/" || line[at + 1] !== "*" || line.length < at + 4 || !line.endsWith("*/")) return false;
  return !hasMark(line, at + 2, line.length - 1);
};
