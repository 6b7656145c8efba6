import { expect, test } from "vitest";
import { findRecordLength } from "./record-length";

const field = (index) => [
  `${`FIELD${index}`.padEnd(9) + `DFHMDF POS=(${index},1),LENGTH=8,`.padEnd(62)}X`,
  `${" ".repeat(15)}INITIAL='A B C'`,
];
const MAPSET = Array.from({ length: 20 }, (_, index) => field(index)).flat();

test.each([80, 81, 133, 160])("statements of two lines each do not double a record length of %i", (length) => {
  const bytes = Buffer.from(MAPSET.map((line) => line.padEnd(length)).join(""));
  const clues = { blank: 0x20, banners: [], stackerCodes: Buffer.from("VW"), size: bytes.length };
  expect(findRecordLength(bytes, clues)?.length).toBe(length);
});
