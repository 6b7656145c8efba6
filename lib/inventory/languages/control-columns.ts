/** A line that was written off the mainframe may run past column 72. It then has brackets or quotes there, or is longer. */
const NUMBERED = /^(.{72})[\w #$@.]{1,8}$/gm;

/** Control statements in upper case, without columns 73 to 80. */
export function controlColumns(text: string): string {
  return text.replace(NUMBERED, "$1").toUpperCase();
}
