/** Every form of dump that is read, as a function from members to bytes, and libraries to write in them. */
import fc from "fast-check";
import { punchedCards, textOf } from "./fixtures";
import { described, ebcdic, fixed } from "./split";
import { inBlocks, labelled } from "./tape";
import { tersed, tersedLibrary } from "./terse";
import { packed, TRANSFERS } from "./transfers";
import { library, transmission } from "./xmit";

const deck = (start, end) => (members) =>
  Object.entries(members).flatMap(([name, lines]) => [start(name), ...lines, ...end]);
const printed = (members) =>
  Object.entries(members).flatMap(([name, lines]) =>
    [lines.slice(0, 3), lines.slice(3)].flatMap((page) => [
      `1${" ".repeat(110)}PAGE 0001`,
      ...[`MEMBER NAME  ${name}`, ...page].map((line) => ` ${line}`),
    ]),
  );

const PUNCH = { banner: "VMEMBER NAME", leftMargin: 1 };
const FORMATS = [
  { ...PUNCH, length: 81, write: punchedCards },
  { banner: " MEMBER NAME", leftMargin: 1, length: 121, write: printed },
  { banner: "./ ADD", leftMargin: 0, length: 80, write: deck((name) => `./ ADD NAME=${name}`, []) },
  { banner: "++ADD", leftMargin: 0, length: 80, write: deck((name) => `++ADD ${name},COBOL`, []) },
  { banner: "-ADD", leftMargin: 0, length: 80, write: deck((name) => `-ADD ${name},SEQ=COBOL`, ["-EMOD"]) },
  { banner: "CATALOG", leftMargin: 0, length: 80, write: deck((name) => `CATALOG ${name}.C REPLACE=YES`, ["/+"]) },
];

const recordsOf = (cards) => cards.map((card) => ebcdic(card));
const FORMS = {
  text: (cards) => Buffer.from(textOf(cards)),
  "EBCDIC with NL": (cards) => ebcdic(cards.map((card) => `${card}\x85`).join("")),
  "EBCDIC with LF": (cards) => ebcdic(textOf(cards)),
  "fixed EBCDIC": (cards, length) => fixed(cards, length),
  "fixed ASCII": (cards, length) => Buffer.from(cards.map((card) => card.padEnd(length)).join("")),
  RDW: (cards) => TRANSFERS.RDW(recordsOf(cards)),
  "BDW and RDW": (cards) => {
    const records = recordsOf(cards).map(described);
    return Buffer.concat(
      records.flatMap((_, at) => (at % 7 === 0 ? [described(Buffer.concat(records.slice(at, at + 7)))] : [])),
    );
  },
};

const punch = (members) => fixed(punchedCards(members), 81);
const unload = (members) => library(members).records;
const xmit = (members) => transmission(library(members));
const eachPacked = (members, write) =>
  Object.entries(members).map(([name, lines]) => write(name, packed(lines.map((line) => fixed([line], 80)))));

/** These notice a cut wherever it falls. */
const CONTAINERS = {
  XMIT: xmit,
  "XMIT of variable records": (members) => transmission(library(members, { variable: true })),
  "XMIT of a PDSE": (members) => transmission(library(members, { pdse: true })),
  "XMIT in record mode": (members) => TRANSFERS["record mode"](inBlocks(xmit(members), 80)),
  "bare unload": (members) => Buffer.concat(unload(members)),
  ...Object.fromEntries(
    Object.entries(TRANSFERS).map(([name, write]) => [`unload, ${name}`, (members) => write(unload(members))]),
  ),
  "PACK of a punch": (members) => tersed(punch(members), { length: 81 }),
  "SPACK of variable cards": (members) => tersed(recordsOf(punchedCards(members)), { method: "spack" }),
  "SPACK of an XMIT": (members) => tersed(xmit(members), { method: "spack" }),
  "PACK of an unload": (members) => tersed(unload(members)),
  "tersed library": (members) => tersedLibrary(members),
  "AWS tape of a punch": (members) =>
    labelled([{ name: "A.PUNCH", length: 81, blocks: inBlocks(punch(members), 810) }], { chunk: 500 }),
  "HET tape of an unload": (members) =>
    labelled([{ name: "A.B", format: "V", blocks: unload(members).map((each) => described(described(each))) }], {
      compressed: true,
    }),
  "tape of a tersed XMIT": (members) =>
    labelled([{ name: "A.TRS", length: 1024, blocks: inBlocks(tersed(xmit(members)), 2048) }]),
};

export const WRITERS = [
  ...FORMATS.flatMap(({ write, length, ...layout }) =>
    Object.entries(FORMS).map(([form, encode]) => ({
      name: `${layout.banner}, ${form}`,
      layout,
      write: (members) => encode(write(members), length),
    })),
  ),
  ...Object.entries(TRANSFERS).map(([form, write]) => ({
    name: `punch, ${form}`,
    layout: PUNCH,
    write: (members) => write(recordsOf(punchedCards(members))),
  })),
  {
    name: "punch of packed members",
    layout: PUNCH,
    write: (members) =>
      Buffer.concat(
        eachPacked(members, (name, bytes) => [
          fixed([`VMEMBER NAME  ${name}`], 81),
          ...inBlocks(bytes, 80).flatMap((card) => [ebcdic("V"), card]),
        ]).flat(),
      ),
  },
  {
    name: "XMIT of packed members",
    layout: {},
    write: (members) => xmit(Object.fromEntries(eachPacked(members, (name, bytes) => [name, bytes]))),
  },
  ...Object.entries(CONTAINERS).map(([name, write]) => ({ name, layout: {}, write, noticesCuts: true })),
];

const word = fc.constantFrom("MOVE", "WS-TOTAL", "TO", "01", "PIC", "X(8).", "*", "'A B'", "#$@", "END-IF", "00001200");
export const sourceLine = fc
  .tuple(fc.nat(12), fc.array(word, { maxLength: 9 }))
  .map(([indent, words]) => (" ".repeat(indent) + words.join(" ")).slice(0, 80).trimEnd());
export const smallLibraries = fc.dictionary(
  fc.stringMatching(/^[A-Z#$@][A-Z0-9]{0,6}$/),
  fc.array(sourceLine, { maxLength: 12 }),
  { minKeys: 1, maxKeys: 6 },
);
