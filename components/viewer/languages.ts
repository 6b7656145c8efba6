import {
  HighlightStyle,
  StreamLanguage,
  type StreamParser,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import { cobol } from "@codemirror/legacy-modes/mode/cobol";
import { standardSQL } from "@codemirror/legacy-modes/mode/sql";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

/** Literals end with their line, so that an apostrophe in free text does not colour the rest of the program. */
const cobolByLine: StreamParser<unknown> = {
  name: "cobol",
  startState: cobol.startState,
  token(stream, state) {
    if (stream.sol() && stream.match(/^.{6}[*/].*/)) return "comment";
    if (stream.sol() && stream.match(/^\d{6}/)) return "comment";
    if (stream.match(/^\*>.*/)) return "comment";
    if (stream.match(/^'[^']*'?|^"[^"]*"?/)) return "string";
    const start = stream.pos;
    const token = cobol.token(stream, state);
    if (start >= 72 && token) return "comment";
    return token === "keyword" || token === "number" || token === "atom" ? token : null;
  },
};

function jclToken(stream: StringStream): string | null {
  if (stream.sol()) {
    if (stream.match(/^\/\/\*.*|^\/\*.*/)) return "comment";
    if (stream.match(/^\/\/\S*/)) return "labelName";
    // In-stream data.
    stream.skipToEnd();
    return null;
  }
  if (stream.pos >= 72 && stream.match(/^.+/)) return "comment";
  const first = /^\/\/\S* +$/.test(stream.string.slice(0, stream.pos));
  if (first && stream.match(/^[A-Z]+(?= |$)/)) return "keyword";
  if (stream.match(/^'[^']*'?/)) return "string";
  if (stream.match(/^&+[\w@#$]+/)) return "atom";
  if (stream.match(/^[\w@#$.]+(?==)/)) return "propertyName";
  if (!stream.match(/^[\w@#$.]+/)) stream.next();
  return null;
}

const colors = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--mui-palette-primary-main)", fontWeight: "600" },
  { tag: tags.comment, color: "var(--mui-palette-text-secondary)", fontStyle: "italic" },
  { tag: tags.string, color: "var(--mui-palette-success-main)" },
  { tag: [tags.number, tags.atom], color: "var(--mui-palette-warning-main)" },
  { tag: tags.propertyName, color: "var(--mui-palette-info-main)" },
  { tag: tags.labelName, fontWeight: "600" },
]);

export function highlightingFor(content: string): Extension {
  const parser = content.startsWith("cobol")
    ? cobolByLine
    : content.startsWith("jcl")
      ? { token: jclToken }
      : content === "sql-ddl"
        ? standardSQL
        : undefined;
  return parser ? [StreamLanguage.define(parser), syntaxHighlighting(colors)] : [];
}
