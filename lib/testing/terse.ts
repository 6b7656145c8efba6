/** Writes TERSE files. Strings hold a symbol a character: the bytes, and 256 for a record mark. */
import { ebcdic, fixed } from "./split";

const FIRST = 258;
const MARK = "\u0100";

class Entries {
  strings = Array.from({ length: FIRST }, (_, code) => String.fromCharCode(code - 1));
  codes = new Map();
  queue = new Set();
  set(code, text) {
    if (this.codes.get(this.strings[code]) === code) this.codes.delete(this.strings[code]);
    this.strings[code] = text;
    if (text) this.codes.set(text, code);
  }
  get front() {
    return this.queue.values().next().value;
  }
  longest(text, at, allowed) {
    for (let length = 90; length > 1; length--) {
      const code = this.codes.get(text.slice(at, at + length));
      if (code && allowed(code)) return code;
    }
    return text.charCodeAt(at) + 1;
  }
}

function* pack(text) {
  const entries = new Entries();
  const parents = [];
  const renew = (code) => entries.queue.delete(code) && entries.queue.add(code);
  for (let code = 4095; code >= FIRST; code--) {
    parents[code] = code === FIRST ? 0x41 : code - 1;
    entries.set(code, "@".repeat(code - FIRST + 2));
    entries.queue.add(code);
  }
  for (let at = 0, open = 0; at < text.length; ) {
    if (open) entries.set(open, entries.strings[parents[open]] + text[at]);
    open = entries.front;
    entries.set(open, "");
    const code = entries.longest(text, at, () => true);
    yield code;
    at += entries.strings[code].length;
    parents[open] = code;
    for (let part = open; part >= FIRST; part = parents[part]) renew(part);
  }
}

function* spack(text) {
  const entries = new Entries();
  const [parts, uses] = [[], []];
  for (let at = 0, previous = 0; at < text.length; ) {
    const entry = entries.strings.length < 4096 ? entries.strings.length : entries.front;
    const next = [...entries.queue].slice(0, entries.strings.length < 4090 ? 0 : 2);
    const code = entries.longest(text, at, (each) => !next.includes(each));
    yield code;
    at += entries.strings[code].length;
    if (previous) {
      entries.queue.delete(entry);
      for (const part of parts[entry] ?? []) if (part >= FIRST && --uses[part] === 0) entries.queue.add(part);
      parts[entry] = [previous, code];
      for (const part of parts[entry]) {
        uses[part] = (uses[part] ?? 0) + 1;
        entries.queue.delete(part);
      }
      entries.set(entry, entries.strings[previous] + entries.strings[code]);
      entries.queue.add(entry);
    }
    previous = code;
  }
}

export function tersedCodes(kind: number, codes: Iterable<number>, length = 80, variable = false) {
  const digits = [...codes, 0].map((code) => code.toString(16).padStart(3, "0")).join("");
  const header = Buffer.of(kind, Number(variable), length >> 8, length & 0xff, 0x0c, 0, 0x6d, 0x10, 0, 0, 0, 0);
  const bytes = Buffer.concat([header, Buffer.from(digits.length % 2 ? `${digits}0` : digits, "hex")]);
  return Buffer.concat([bytes], Math.ceil(bytes.length / 1024) * 1024);
}

const marked = (records: Uint8Array[]) => records.map((each) => Buffer.from(each).toString("latin1")).join(MARK);

/** Bytes as fixed records of `length`, or a list of variable records. */
export function tersed(data: Uint8Array | Uint8Array[], { length = 80, method = "pack" } = {}) {
  const variable = Array.isArray(data);
  const text = marked(variable ? data : [data]);
  return tersedCodes(method === "pack" ? 2 : 5, (method === "pack" ? pack : spack)(text), length, variable);
}

export function tersedLibrary(members: Record<string, string[]>, aliases: string[] = []) {
  const dataSet = Buffer.alloc(96);
  dataSet.set([1], 2);
  dataSet.set([0x90], 40);
  dataSet.writeUInt16BE(80, 86);
  const records = Object.entries(members).flatMap(([name, lines]) => {
    const entry = Buffer.concat([Buffer.of(0, 0, 2, 0), ebcdic(name.padEnd(8))], 88);
    entry[17] = aliases.includes(name) ? 0x80 : 0;
    const blocks = lines.flatMap((_, at) => (at % 10 === 0 ? [fixed(lines.slice(at, at + 10), 80)] : []));
    return [entry, ...blocks.map((block) => Buffer.concat([Buffer.of(0, 0, 4, 0), block]))];
  });
  return tersedCodes(7, pack(marked([dataSet, ...records, Buffer.alloc(4, 0xff)])));
}
