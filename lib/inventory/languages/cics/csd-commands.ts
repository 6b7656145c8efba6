/** A keyword and its value, which is at `start` in the text. */
export interface Attribute {
  keyword: string;
  value: string;
  start: number;
}

/** A DEFINE or ALTER command of DFHCSDUP. */
export interface CsdCommand {
  defines: boolean;
  resource: Attribute;
  attributes: Attribute[];
}

const DEFINE = /^(?:USER)?DEF(?:I|IN|INE)?$/;
const ALTER = /^AL(?:T|TE|TER)$/;
const OTHER_COMMAND =
  /^(?:ADD|APPEND|CHECK|COPY|DEL|DELETE|EXTRACT|INITIALIZE|INSTALL|LIST|MIGRATE|PROCESS|REMOVE|SCAN|SERVICE|UPGRADE|VERIFY)$/;
/** A comment or a line of JCL, a line end, or a keyword with the bracket that opens its value. */
const PART = /^(?:\*|\/[/*]).*|\n|([A-Z\d]+)( {0,70}\()?/gm;
const CONTINUED_COLUMN = 71;
const CLOSES_FIRST = /[^()\n]*\)/y;

/** Where a value ends. A description may hold brackets of its own, and they need not match. */
function endOfValue(text: string, start: number): number {
  let depth = 1;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return at;
    else if (character === "\n") {
      const marked = text[at - 1] === "*" && at - text.lastIndexOf("\n", at - 1) === CONTINUED_COLUMN + 2;
      CLOSES_FIRST.lastIndex = at + 1;
      if (!marked && !CLOSES_FIRST.test(text)) return at;
    }
  }
  return text.length;
}

/** `text` is in upper case, without sequence numbers. */
export function* csdCommands(text: string): Generator<CsdCommand> {
  let command: CsdCommand | undefined;
  let verb: "define" | "alter" | undefined;
  let startsLine = true;
  for (let at = 0; ; ) {
    PART.lastIndex = at;
    const part = PART.exec(text);
    if (!part) break;
    at = PART.lastIndex;
    const [whole, keyword, bracket] = part;
    if (keyword && bracket) {
      const start = at;
      at = endOfValue(text, start);
      const attribute = { keyword, value: text.slice(start, at), start };
      if (command) command.attributes.push(attribute);
      else if (verb) command = { defines: verb === "define", resource: attribute, attributes: [] };
    } else if (keyword && startsLine) {
      const next = DEFINE.test(keyword) ? "define" : ALTER.test(keyword) ? "alter" : undefined;
      if (next || OTHER_COMMAND.test(keyword)) {
        if (command) yield command;
        command = undefined;
        verb = next;
      }
    }
    // Commands are also kept as they are typed into CEDA.
    startsLine = whole === "\n" || (startsLine && whole === "CEDA");
  }
  if (command) yield command;
}
