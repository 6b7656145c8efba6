import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ebcdic, fixed, split } from "@/lib/testing/split";
import { TRANSFERS } from "@/lib/testing/transfers";
import { library, transmission } from "@/lib/testing/xmit";
import { LineCutter } from "./line-cutter";

afterEach(() => vi.restoreAllMocks());

const piece = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom("MOVE A TO B", "x", "~", "00001200", " ", " ".repeat(7), " ".repeat(41)) },
  {
    weight: 1,
    arbitrary: fc.constantFrom("é", "\t", "\x7f", "\x1f", "[", "MEMBER NAME  B", "./ ADD NAME=C", "PAGE 1"),
  },
);
const line = fc
  .tuple(
    fc.constantFrom("V", "V", "V", " ", "", "1", "Q"),
    fc.array(piece, { maxLength: 8 }),
    fc.constantFrom(0, 0, 71, 72, 73, 80, 95, 96, 200),
    fc.constantFrom("", "", "00000100"),
  )
  .map(([control, pieces, width, tail]) => control + pieces.join("").padEnd(width) + tail);
const layout = fc.record({
  banner: fc.constantFrom("VMEMBER NAME", " MEMBER NAME", "./ ADD"),
  leftMargin: fc.constantFrom(0, 1, 1, 2, 7),
  lineMaxLength: fc.constantFrom(1, 66, 72, 72, 75, 80, 80, 300),
  keepTrailingBlanks: fc.boolean(),
});
const FORMS = {
  LF: (cards) => [`${cards.join("\n")}\n`],
  CRLF: (cards) => [cards.join("\r\n")],
  "mixed line ends": (cards) => [cards.map((card, at) => card + ["\n", "\r", "\r\n"][at % 3]).join("")],
  "fixed EBCDIC": (cards) => [
    fixed(
      cards.map((card) => card.slice(0, 81)),
      81,
    ),
    { recordLength: 81 },
  ],
  "fixed German EBCDIC": (cards) => [
    fixed(
      cards.map((card) => card.slice(0, 133)),
      133,
      "ibm-273",
    ),
    { recordLength: 133, encoding: "ibm-273" },
  ],
  ...Object.fromEntries(
    ["RDW", "spanned blocks", "RDW and CRLF", "record mode"].map((transfer) => [
      transfer,
      (cards) => [TRANSFERS[transfer](cards.map((card) => ebcdic(card))), { encoding: "ibm-037" }],
    ]),
  ),
  "RDW in ASCII": (cards) => [TRANSFERS.RDW(cards.map((card) => Buffer.from(card, "latin1")))],
  "fixed ASCII": (cards) => [
    Buffer.from(cards.map((card) => card.slice(0, 80).padEnd(80)).join(""), "latin1"),
    { recordLength: 80 },
  ],
};
const outcome = ({ members, remarks }) => ({
  members: members.map(({ name, lines, text }) => [name, lines, text]),
  remarks,
});

test.each(Object.keys(FORMS))("runs of lines give what single lines give: %s", (form) => {
  fc.assert(
    fc.property(
      layout,
      fc.array(line, { minLength: 1, maxLength: 40, size: "max" }),
      fc.oneof({ weight: 30, arbitrary: fc.constant(1) }, { weight: 1, arbitrary: fc.constant(250) }),
      fc.integer({ min: 50, max: 400_000 }),
      (settings, lines, repeats, chunkSize) => {
        const banner = settings.banner === "./ ADD" ? "./ ADD NAME=A" : `${settings.banner}  A`;
        const [dump, reading] = FORMS[form]([banner, ...Array(repeats).fill(lines).flat()]);
        const [fast, slow] = [false, true].map((traced) => split(dump, { ...settings, ...reading }, chunkSize, traced));
        expect(outcome(fast)).toEqual(outcome(slow));
      },
    ),
    { seed: 1964, numRuns: 200 },
  );
});

const IN_RUNS = ["LF", "CRLF", "fixed EBCDIC", "fixed ASCII", "RDW", "spanned blocks", "RDW and CRLF", "record mode"];

test.each(IN_RUNS)("ordinary source is taken in runs, short lines and cut ones too: %s", (form) => {
  const [single, decoded] = [vi.spyOn(LineCutter.prototype, "plain"), vi.spyOn(LineCutter.prototype, "text")];
  const lines = Array(5000).fill(["            MOVE A TO B", "  GO"]).flat();
  const [dump, reading] = FORMS[form]([" MEMBER NAME  A", ...lines]);
  const { members, remarks } = split(dump, { banner: " MEMBER NAME", lineMaxLength: 20, ...reading });
  expect(members[0].lines).toBe(10_000);
  expect(remarks).toMatchObject([{ code: "LINE_TRUNCATED", line: 1, count: 5000, width: 22 }]);
  expect(single.mock.calls.length + decoded.mock.calls.length).toBeLessThan(7);
});

test("the records of a container come out the same with the kernel as line by line", () => {
  const line = fc.string({ unit: fc.constantFrom(..."AB  9[é\n"), maxLength: 80 });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 90, size: "max" }), fc.boolean(), (lines, keepTrailingBlanks) => {
      const bytes = transmission(library({ A: ["  TEXT".padEnd(80, "."), ...lines], B: ["  B"] }));
      const [fast, slow] = [false, true].map((traced) => split(bytes, { keepTrailingBlanks }, 500, traced));
      expect(fast).toMatchObject({ texts: slow.texts, remarks: slow.remarks });
    }),
    { seed: 1964, numRuns: 60 },
  );
});
