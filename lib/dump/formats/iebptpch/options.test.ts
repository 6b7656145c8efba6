import { expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { textOf } from "@/lib/testing/fixtures";
import { ebcdic, fixed, split } from "@/lib/testing/split";

const card = (text, at) => text.padEnd(72) + String(at * 100 + 1).padStart(8, "0");
const MEMBERS = {
  ONE: ["       01  ONE.", "", "           05  A PIC X."].map(card),
  TWO: Array.from({ length: 9 }, (_, at) => `           05  B${at} PIC X.`),
  NONE: [],
};
const TEXTS = Object.fromEntries(Object.entries(MEMBERS).map(([name, lines]) => [name, textOf(lines)]));
const PRINT = { banner: " MEMBER NAME" };
const grave = ({ remarks }) => remarks.filter(({ severity }) => severity !== "info").map(({ code }) => code);

const cardsOf = (width) =>
  Object.entries(MEMBERS).map(([name, lines]) => [
    `MEMBER NAME  ${name}`,
    `ALIASES      ${name}2`,
    ...lines.flatMap((line) => [line.slice(0, width), line.slice(width)]),
  ]);

test("a punch into LRECL=80, or with CDSEQ, has two cards to a line", () => {
  const into80 = cardsOf(79).flatMap((cards) => cards.map((each) => `V${each}`));
  const numbered = cardsOf(72).flatMap((cards) => cards.map((each, at) => `V${card(each, at)}`));
  for (const bytes of [textOf(into80), fixed(into80, 80), textOf(numbered), fixed(numbered, 81)]) {
    const dump = split(bytes);
    expect(dump).toMatchObject({ texts: TEXTS, codes: ["CARDS_JOINED"] });
    expect(dump.members[0].aliases).toEqual(["ONE2"]);
    expect(grave(dump)).toEqual([]);
  }
  expect(grave(split(textOf([...into80, "V  A LINE ALONE"])))).toEqual(["CARDS_JOINED"]);
});

test("double-spaced source keeps its blank lines, unless nothing tells it from such a punch", () => {
  const spaced = ["VMEMBER NAME  A", ...Array(20).fill(["V  TEXT", "V"]).flat()];
  const kept = "  TEXT\n\n".repeat(20);
  expect(split(fixed(spaced, 81))).toMatchObject({ texts: { A: kept }, codes: [] });
  expect(split(textOf([...spaced, "VMEMBER NAME  B", "V  X", "V  Y"]))).toMatchObject({
    texts: { A: kept },
    codes: [],
  });
  expect(grave(split(textOf(spaced)))).toEqual(["CARDS_JOINED"]);
});

function listing(titles, perPage, lineOf = (line) => [line]) {
  return Object.entries(MEMBERS).flatMap(([name, lines]) =>
    Array.from({ length: Math.ceil(lines.length / perPage) || 1 }, (_, page) => [
      `1${" ".repeat(110)}PAGE 0001`,
      ...[`MEMBER NAME  ${name}`, ...titles, ...lines.slice(page * perPage, (page + 1) * perPage).flatMap(lineOf)].map(
        (line) => ` ${line}`,
      ),
    ]).flat(),
  );
}

test("titles are left out where a member's second page shows them, and reported where none does", () => {
  const titled = split(textOf(listing(["   PAYROLL", "   YEAR END"], 5)), PRINT);
  expect([titled.texts, grave(titled)]).toEqual([TEXTS, []]);
  const doubtful = split(textOf(listing(["   PAYROLL"], 50)), PRINT);
  expect([doubtful.texts.NONE, grave(doubtful)]).toEqual(["   PAYROLL\n", ["POSSIBLE_TITLE"]]);
});

test("a listing in hexadecimal is refused", () => {
  const hex = (line) => {
    const groups = fixed([line], 80).toString("hex").toUpperCase().match(/.{8}/g);
    return [groups.slice(0, 12).join("  "), `${groups.slice(12).join("  ")}*`];
  };
  expect(split(textOf(listing([], 50, hex)), PRINT).remarks.at(-1)).toMatchObject({
    code: "UNREADABLE_DUMP",
    message: expect.stringContaining("TOTCONV"),
  });
});

test("a capture of the spool is detected, and its log says how many titles there are", async () => {
  const log = [
    "//LIST JOB",
    "IEF236I ALLOC. FOR LIST",
    "PRINT/PUNCH DATA SET UTILITY",
    "  TITLE ITEM=('PAYROLL',4)",
    " EOF ON SYSIN",
  ];
  const pages = listing(["   PAYROLL"], 50).map((line) => (line[0] === "1" ? `\f${line.slice(1)}` : line.slice(1)));
  const capture = `${[...log, ...pages].join("\r\n").replaceAll("\r\n\f", "\r\r\f")}\r\n`;
  const { files, findings } = await extracted({ LIST: capture }, { auto: true });
  expect(Object.values(files)).toEqual([TEXTS.NONE, TEXTS.ONE, TEXTS.TWO]);
  expect(grave({ remarks: findings })).toEqual([]);
});

test("a deck is found wherever in the first 128 KiB it starts", async () => {
  const job = [
    "//LOAD JOB",
    ...Array(1400).fill("//* A LONG NOTE"),
    "//S EXEC PGM=IEBUPDTE",
    "//SYSIN DD *",
    "./ ADD NAME=A",
    "  X",
    "/*",
  ];
  const { members } = await extracted(
    { ONE: fixed(job, 80), TWO: ebcdic(textOf(job.map((line) => line.padEnd(80)))) },
    { auto: true },
  );
  expect(members.map(({ dump }) => dump)).toEqual(["ONE", "TWO"]);
});
