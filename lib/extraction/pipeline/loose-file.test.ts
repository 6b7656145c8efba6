import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { program, textOf } from "@/lib/testing/fixtures";
import { fixed } from "@/lib/testing/split";

const PAY = program(
  "PAY",
  "DATA DIVISION.",
  "WORKING-STORAGE SECTION.",
  "01 TOTAL PIC 9(5).",
  "PROCEDURE DIVISION.",
  "    GOBACK.",
);
const IN_EBCDIC = fixed(PAY.trimEnd().split("\n"), 80, "ibm-037");

test("without detection, source of no known name is listed, and written unchanged under its own", async () => {
  const { members, codes, out } = await extracted({ PAY: IN_EBCDIC, "TAX.txt": PAY });
  expect(members).toMatchObject([
    { path: "PAY", content: "cobol-program", lines: 7 },
    { path: "TAX.txt", name: "TAX" },
  ]);
  expect(codes).toEqual(["UNTYPED_SOURCE", "UNTYPED_SOURCE"]);
  expect(readFileSync(join(out, "PAY")).equals(IN_EBCDIC)).toBe(true);
});

test("with detection it is decoded and gets its extension, and overwrites nothing", async () => {
  const { files, members } = await extracted(
    { PAY: IN_EBCDIC, "PAY.txt": `${PAY}\n`, "H.SRC(TAX)": PAY },
    { auto: true },
  );
  expect(files).toEqual({ "PAY.cob": PAY, "PAY~2.cob": `${PAY}\n`, "H.SRC(TAX).cob": PAY });
  expect(members.map(({ name, delivered }) => [name, delivered])).toEqual([
    ["TAX", "H.SRC(TAX)"],
    ["PAY", "PAY"],
    ["PAY", "PAY.txt"],
  ]);
});

test("a file that nothing explains is marked, unless a user has said what it is", async () => {
  const files = { RATES: "A1 0047\n", "logo.png": "\x89PNG" };
  expect((await extracted(files, { auto: true })).carried.map(({ unrecognised }) => unrecognised)).toEqual([
    true,
    undefined,
  ]);
  const said = (content) => extracted(files, { contents: [{ path: "rates", content }] });
  expect((await said("none")).carried.map(({ unrecognised }) => unrecognised)).toEqual([undefined, undefined]);
  expect((await said("rexx")).members).toMatchObject([{ path: "RATES.rexx", content: "rexx", typedBy: "hand" }]);
});

describe("a job that loads a deck", () => {
  const load = [
    "//LOAD JOB",
    "//ADD EXEC PGM=IEBUPDTE",
    "//SYSIN DD DATA",
    "./ ADD NAME=A",
    "       01 A PIC X.",
    "./ ADD NAME=B",
    "       01 B PIC X.",
    "./ ENDUP",
    "/*",
  ];

  test("gives its members alone if that is all that it does", async () => {
    expect(Object.keys((await extracted({ LOAD: textOf(load) }, { auto: true })).files)).toEqual([
      "LOAD/A.cpy",
      "LOAD/B.cpy",
    ]);
  });

  test("is kept whole too if it does other work", async () => {
    const job = textOf([...load, "//RUN EXEC PGM=PAY"]);
    const { files, codes } = await extracted({ LOAD: job }, { auto: true });
    expect(files).toEqual({
      "LOAD.jcl": job,
      "LOAD/A.cpy": "       01 A PIC X.\n",
      "LOAD/B.cpy": "       01 B PIC X.\n",
    });
    expect(codes).toContain("JOB_KEPT");
  });
});
