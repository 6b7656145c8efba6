import { closeSync, openSync, readdirSync, readFileSync, statSync, writeSync } from "node:fs";
import { extname, join } from "node:path";
import { encodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { nameOf } from "./generate";

/** Members as their lines, by kind. */
export type Corpus = Record<"programs" | "copybooks" | "jobs" | "others", string[][]>;

const EXTENSIONS: Record<keyof Corpus, string[]> = {
  programs: [".cbl", ".cob"],
  copybooks: [".cpy"],
  jobs: [".jcl"],
  others: [".bms", ".prc", ".asm", ".mac", ".pli", ".rexx", ".csd", ".dbd", ".psb"],
};

/** The source under a folder, told by its extensions. Lines become cards of ASCII, so that awk's columns are ours. */
export function readCorpus(folder: string): Corpus {
  const paths = readdirSync(folder, { recursive: true })
    .map((path) => join(folder, String(path)))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .sort();
  const cardsOf = (path: string): string[] =>
    readFileSync(path, "utf8")
      .trimEnd()
      .split(/\r?\n/)
      .map((line) =>
        line
          .replace(/[^ -~]/g, " ")
          .slice(0, 80)
          .trimEnd(),
      );
  const kind = (name: keyof Corpus): string[][] =>
    paths.filter((path) => EXTENSIONS[name].includes(extname(path).toLowerCase())).map(cardsOf);
  return { programs: kind("programs"), copybooks: kind("copybooks"), jobs: kind("jobs"), others: kind("others") };
}

export type Form = "text" | "numbered" | "ebcdic" | "variable";

const TO_EBCDIC = encodeSingleByte(String.fromCharCode(...Array(127).keys()), tableOf("ibm-037"));

const inEbcdic = (text: string): Uint8Array => Buffer.from(text).map((byte) => TO_EBCDIC[byte] ?? 0);

function punched(lines: string[], form: Form): Uint8Array {
  if (form === "ebcdic") return inEbcdic(lines.map((line) => `V${line}`.padEnd(81)).join(""));
  if (form === "variable")
    return Buffer.concat(lines.flatMap((line) => [Uint8Array.of(0, line.length + 5, 0, 0), inEbcdic(`V${line}`)]));
  return Buffer.from(lines.map((line) => `V${line}\n`).join(""));
}

/** Repeats members under new names until the dump has so many bytes. Returns their number. */
export function writeDump(path: string, members: string[][], bytes: number, form: Form): number {
  const numbered = (line: string, at: number): string =>
    line.slice(0, 72).padEnd(72) + String(at * 100).padStart(8, "0");
  // Kinds take turns, as they do in a library that is sorted by name.
  const shuffled = members.map((lines, at) => ({ lines, key: (at * 0.618_034) % 1 })).sort((a, b) => a.key - b.key);
  const bodies = shuffled
    .map(({ lines }) => lines)
    .map((lines) => punched(form === "numbered" ? lines.map(numbered) : lines, form));
  const fd = openSync(path, "w");
  let count = 0;
  for (let written = 0; written < bytes; count++)
    for (const part of [punched([`MEMBER NAME  ${nameOf(count)}`], form), bodies[count % bodies.length] ?? []])
      written += writeSync(fd, part as Uint8Array);
  closeSync(fd);
  return count;
}
