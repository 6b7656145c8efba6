import type { Scan } from "@/lib/inventory/references/scan";

interface Token {
  /** A word in upper case, a sign, or what stands between quotes. */
  text: string;
  quoted: boolean;
  line: number;
}

/** A stored procedure or a function, as far as its statement has been read. */
interface Routine {
  name: Token | undefined;
  /** What follows EXTERNAL NAME. */
  external?: Token | undefined;
  /** It says EXTERNAL, and not only as EXTERNAL ACTION. */
  bare?: boolean;
  language?: string | undefined;
  depth: number;
}

const TOKEN = /--|\/\*|[\w#$@&]{1,256}|\S/g;
const NUMBERED = /^(.{72})\d{8}$/gm;
const LOAD_MODULE = /^[A-Z#$@][A-Z\d#$@]{0,7}$/i;

/** An unclosed comment or literal ends the text, which is then not scanned whole. */
function* tokensOf(text: string, scan: Scan): Generator<Token> {
  let line = 1;
  let lineEnd = text.indexOf("\n");
  for (let at = 0; ; ) {
    TOKEN.lastIndex = at;
    const found = TOKEN.exec(text);
    if (!found) return;
    for (; lineEnd >= 0 && lineEnd < found.index; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    const [written] = found;
    at = found.index + written.length;
    const quoted = written === "'" || written === '"';
    const closer = quoted ? written : written === "--" ? "\n" : written === "/*" ? "*/" : undefined;
    if (!closer) {
      yield { text: written.toUpperCase(), quoted, line };
      continue;
    }
    const end = text.indexOf(closer, at);
    if (end < 0) {
      scan.whole = false;
      return;
    }
    if (quoted) yield { text: text.slice(at, end), quoted, line };
    at = end + closer.length;
  }
}

function referTo({ name, external, bare, language }: Routine, scan: Scan): void {
  // An SQL routine's load module is made from this very text, and Java's is a class.
  if (language === "JAVA" || language === "SQL") return;
  // Without NAME, the load module has the routine's.
  const module = external ?? (bare ? name : undefined);
  const variable = module?.text.includes("&") ?? false;
  if (module && (variable || LOAD_MODULE.test(module.text.trim())))
    scan.refer("program", module.text, module.line, { variable });
}

/** The programs behind external stored procedures and functions. */
export function scanDdl(text: string, scan: Scan): void {
  // A step gives it to DSNTEP2 or DSNTIAD as its cards.
  scan.roles = ["control-card"];
  if (!/EXTERNAL/i.test(text)) return;
  let routine: Routine | undefined;
  let [second, last] = ["", ""];
  for (const token of tokensOf(text.replace(NUMBERED, "$1").concat("\n;"), scan)) {
    const word = token.quoted ? "'" : token.text;
    if (routine?.depth === 0 && last === "EXTERNAL" && word !== "ACTION") routine.bare = true;
    // A script may choose another terminator, so the next statement ends this one too.
    if (word === ";" || word === "CREATE" || word === "ALTER") {
      if (routine) referTo(routine, scan);
      routine = undefined;
    } else if (!routine) {
      if (/^(?:PROCEDURE|FUNCTION)$/.test(word) && /^(?:CREATE|REPLACE|ALTER|SPECIFIC)$/.test(last))
        routine = { name: undefined, depth: 0 };
    } else if (word === "(" || word === ")") routine.depth += word === "(" ? 1 : -1;
    else if (routine.depth === 0) {
      if (!routine.name || (last === "." && !routine.external && second === routine.name.text)) routine.name = token;
      else if (last === "LANGUAGE") routine.language = word;
      else if (second === "EXTERNAL" && last === "NAME") routine.external = token;
    }
    [second, last] = [last, token.text];
  }
}
