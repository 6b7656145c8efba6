import { isEnclosed } from "./comment-lines";

const OPENER = /\/\*|['"]/g;

/** Reads PL/I and REXX, whose comments go on over lines. */
export class BlockComments {
  private depth = 0;

  /** `nested` if a comment may hold another, as in REXX. */
  constructor(private readonly nested: boolean) {}

  get inside(): boolean {
    return this.depth > 0;
  }

  /** A line without its comments, trimmed, and with `''` for each literal. */
  code(line: string): string {
    if (this.depth === 0 && isEnclosed(line)) return "";
    let code = "";
    let at = 0;
    while (at < line.length) {
      if (this.depth > 0) {
        at = this.skipComment(line, at);
        continue;
      }
      OPENER.lastIndex = at;
      const found = OPENER.exec(line);
      if (!found) return (code + line.slice(at)).trim();
      code += line.slice(at, found.index);
      if (found[0] === "/*") {
        this.depth = 1;
        code += " ";
        at = found.index + 2;
      } else {
        // A literal is closed at the line's end, so that one stray quote spoils one line only.
        code += "''";
        at = line.indexOf(found[0], found.index + 1) + 1 || line.length;
      }
    }
    return code.trim();
  }

  private skipComment(line: string, at: number): number {
    const close = line.indexOf("*/", at);
    const open = this.nested ? line.indexOf("/*", at) : -1;
    if (open >= 0 && (close < 0 || open < close - 1)) {
      this.depth++;
      return open + 2;
    }
    if (close < 0) return line.length;
    this.depth--;
    return close + 2;
  }
}
