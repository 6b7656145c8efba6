import type { Traced } from "./traced";

export interface Operand {
  /** Empty for a positional one. */
  keyword: string;
  value: Traced;
}

const [QUOTE, OPENING, CLOSING, COMMA, EQUALS] = [39, 40, 41, 44, 61];

/** `wanted` spares the work for the other keywords. */
export function operandsOf(field: Traced, wanted?: (keyword: string) => boolean): Operand[] {
  const { text } = field;
  const operands: Operand[] = [];
  let start = 0;
  let equals = -1;
  let depth = 0;
  let quoted = false;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : COMMA;
    if (at === text.length || (code === COMMA && !quoted && depth <= 0)) {
      const keyword = equals < 0 ? "" : text.slice(start, equals);
      if (!wanted || wanted(keyword))
        operands.push({ keyword, value: field.slice(equals < 0 ? start : equals + 1, at) });
      start = at + 1;
      equals = -1;
    } else if (code === QUOTE) quoted = !quoted;
    else if (quoted) continue;
    else if (code === OPENING) depth++;
    else if (code === CLOSING) depth--;
    else if (code === EQUALS && equals < 0 && depth === 0) equals = at;
  }
  return operands;
}

export function operand(operands: Operand[], keyword: string): Traced | undefined {
  return operands.find((each) => each.keyword === keyword)?.value;
}

export function withoutQuotes(value: Traced): Traced {
  const { text } = value;
  return text.length > 1 && text.startsWith("'") && text.endsWith("'") ? value.slice(1, text.length - 1) : value;
}
