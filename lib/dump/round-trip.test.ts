import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FINDINGS } from "@/lib/findings";
import { punchedCards, textOf } from "@/lib/testing/fixtures";
import { described, ebcdic, fixed, split } from "@/lib/testing/split";
import { library, transmission } from "@/lib/testing/xmit";
import { detectDump } from "./detection/detect";
import { HEAD_BYTES } from "./layout";

const deck = (start, end) => (members) =>
  Object.entries(members).flatMap(([name, lines]) => [start(name), ...lines, ...end]);
const printed = (members) =>
  Object.entries(members).flatMap(([name, lines]) =>
    [lines.slice(0, 3), lines.slice(3)].flatMap((page) => [
      `1${" ".repeat(110)}PAGE 0001`,
      ...[`MEMBER NAME  ${name}`, ...page].map((line) => ` ${line}`),
    ]),
  );

const FORMATS = [
  { banner: "VMEMBER NAME", leftMargin: 1, length: 81, write: punchedCards },
  { banner: " MEMBER NAME", leftMargin: 1, length: 121, write: printed },
  { banner: "./ ADD", leftMargin: 0, length: 80, write: deck((name) => `./ ADD NAME=${name}`, []) },
  { banner: "++ADD", leftMargin: 0, length: 80, write: deck((name) => `++ADD ${name},COBOL`, []) },
  { banner: "-ADD", leftMargin: 0, length: 80, write: deck((name) => `-ADD ${name},SEQ=COBOL`, ["-EMOD"]) },
  { banner: "CATALOG", leftMargin: 0, length: 80, write: deck((name) => `CATALOG ${name}.C REPLACE=YES`, ["/+"]) },
];

const variable = (cards) => cards.map((card) => described(ebcdic(card)));
const FORMS = {
  text: (cards) => Buffer.from(textOf(cards)),
  "EBCDIC with NL": (cards) => ebcdic(cards.map((card) => `${card}\x85`).join("")),
  "EBCDIC with LF": (cards) => ebcdic(textOf(cards)),
  "fixed EBCDIC": (cards, length) => fixed(cards, length),
  "fixed ASCII": (cards, length) => Buffer.from(cards.map((card) => card.padEnd(length)).join("")),
  RDW: (cards) => Buffer.concat(variable(cards)),
  "BDW and RDW": (cards) => {
    const records = variable(cards);
    return Buffer.concat(
      records.flatMap((_, at) => (at % 7 === 0 ? [described(Buffer.concat(records.slice(at, at + 7)))] : [])),
    );
  },
};

const WRITERS = [
  ...FORMATS.flatMap(({ write, length, ...layout }) =>
    Object.entries(FORMS).map(([form, encode]) => ({
      name: `${layout.banner}, ${form}`,
      layout,
      write: (members) => encode(write(members), length),
    })),
  ),
  ...[{}, { variable: true }, { pdse: true }].map((options) => ({
    name: `XMIT ${JSON.stringify(options)}`,
    layout: {},
    write: (members) => transmission(library(members, options)),
  })),
];

const word = fc.constantFrom("MOVE", "WS-TOTAL", "TO", "01", "PIC", "X(8).", "*", "'A B'", "#$@", "END-IF", "00001200");
const line = fc
  .tuple(fc.nat(12), fc.array(word, { maxLength: 9 }))
  .map(([indent, words]) => (" ".repeat(indent) + words.join(" ")).slice(0, 80).trimEnd());
// The first 128 KiB are read in one piece, so only a long dump puts chunk borders inside records.
const FILLER = Array(1700).fill("       MOVE WS-TOTAL TO WS-TOTAL".padEnd(79, "."));
const libraries = fc
  .tuple(
    fc.dictionary(fc.stringMatching(/^[A-Z#$@][A-Z0-9]{0,6}$/), fc.array(line, { maxLength: 12 }), {
      minKeys: 1,
      maxKeys: 6,
    }),
    fc.nat(3),
  )
  .map(([members, kind]) => ({ ...(kind === 0 && { FILLER00: FILLER }), ...members }));
const chunkSize = fc.integer({ min: 1, max: 500 });
const textsOf = ({ members }) => members.map(({ name, text }) => [name.replace(/\.C$/, ""), text]);

describe.each(WRITERS)("$name", ({ name, layout, write }) => {
  test("is read back at any chunk size, and detected", () => {
    fc.assert(
      fc.property(libraries, chunkSize, (members, size) => {
        const bytes = write(members);
        const dump = split(bytes, layout, size);
        expect(textsOf(dump)).toEqual(Object.entries(members).map(([member, lines]) => [member, textOf(lines)]));
        expect(dump.remarks.filter(({ severity }) => severity !== "info")).toEqual([]);
        const sample = { head: bytes.subarray(0, HEAD_BYTES), whole: bytes.length <= HEAD_BYTES, size: bytes.length };
        expect(detectDump(sample)).toMatchObject({ sure: true, format: dump.format, settings: layout });
      }),
      { seed: 1964, numRuns: 12 },
    );
  });

  test("cut or changed anywhere, gives members or a coded finding", () => {
    fc.assert(
      fc.property(libraries, fc.nat(), fc.option(fc.nat(255), { freq: 2 }), chunkSize, (members, place, byte, size) => {
        const bytes = write(members);
        const at = place % bytes.length;
        const dump = split(byte === null ? bytes.subarray(0, at) : bytes.fill(byte, at, at + 1), layout, size);
        expect(dump.codes.filter((code) => !(code in FINDINGS))).toEqual([]);
        // Only a damaged dump may lose a member that it began.
        expect(dump.members.length).toBeGreaterThanOrEqual(dump.banners - Number(dump.damaged));
        if (byte !== null || !name.startsWith("XMIT")) return;
        for (const [member, text] of textsOf(dump)) expect(text).toBe(textOf(members[member]));
        if (at >= 8 && !dump.damaged) expect(dump.members).toHaveLength(Object.keys(members).length);
      }),
      { seed: 1964, numRuns: 25 },
    );
  });
});
