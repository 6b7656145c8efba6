import { expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { punched, textOf } from "@/lib/testing/fixtures";
import { fixed } from "@/lib/testing/split";

const PROGRAM = ["       IDENTIFICATION DIVISION.", "       PROGRAM-ID. P."];
const STREAM = textOf(["./ ADD NAME=P", ...PROGRAM, "./ ADD NAME=J", "//J JOB", "./ ADD NAME=T", "Dear reader"]);

test("a dump without a library is pointed out, with its settings", async () => {
  const { files, findings } = await extracted({ "x.dat": STREAM });
  expect(files).toEqual({ "x.dat": STREAM });
  expect(findings[0]).toMatchObject({
    code: "UNRECOGNISED_DUMP",
    message: expect.stringContaining("`./ ADD`, left margin 0"),
  });
});

test("with auto it is split, each member by its type", async () => {
  expect(Object.keys((await extracted({ "x.dat": STREAM }, { auto: true })).files)).toEqual([
    "x.dat/J.jcl",
    "x.dat/P.cob",
    "x.dat/T.txt",
  ]);
});

test("source, and text that mentions a banner, is never split", async () => {
  const given = {
    "load.jcl": `//SYSIN DD *\n${STREAM}`,
    "manual.txt": `Write this:\n${STREAM}`,
    "todo.txt": "-ADD SUPPORT\n-FIX BUG\n-ADD TESTS\n",
    "db.sql": "CATALOG DB.X AS Y\n",
    "run.sh": "./gradlew ADD NAME=X\n",
    "table.txt": "MEMBER NAME     CONTENTS\nA               A program\n",
    "notes.md": `The dump starts like this:\nVMEMBER NAME  A\nand goes on.\nIt is long.\n`,
  };
  expect(await extracted(given, { auto: true })).toMatchObject({ files: given, codes: [] });
});

test("a missing banner comes with the settings that would work", async () => {
  expect((await extracted({ "L.COPYX": STREAM })).findings).toMatchObject([
    { code: "NO_BANNER", message: expect.stringContaining("would read it: banner prefix `./ ADD`") },
  ]);
});

test.each([
  ["It is binary", Buffer.from(Array.from({ length: 300_000 }, (_, index) => (index * 7919) % 251))],
  ["Line 1 reads `xxx", "x".repeat(5_000_000)],
  ["transferred as text", "\x5a\x5cINMR01\x00\x42"],
])("a file that is no dump is explained: %s", async (words, content) => {
  expect((await extracted({ "L.COPYX": content })).findings).toMatchObject([
    { code: "NO_BANNER", message: expect.stringContaining(words) },
  ]);
});

test("a member that is plainly of another type is extracted and reported", async () => {
  const { files, findings } = await extracted({
    "L.COPYX": punched({ P: PROGRAM, C: ["       01 A PIC X."], NOTE: ["      * PROGRAM-ID. X."] }),
  });
  expect(Object.keys(files)).toHaveLength(3);
  expect(findings).toMatchObject([{ code: "CONTENT_MISMATCH", member: "P" }]);
});

test("loose source in EBCDIC is converted, with the libraries' code page", async () => {
  const lines = [...PROGRAM, "      * Größe"];
  const { files, codes } = await extracted(
    { "P.cbl": fixed(lines, 80, "ibm-273") },
    { library: { encoding: "ibm-273" } },
  );
  expect([files, codes]).toEqual([{ "P.cbl": textOf(lines) }, ["CONVERTED"]]);
});

test("loose EBCDIC source that is cut short keeps its whole lines, with an error; a DCLGEN is converted too", async () => {
  const lines = [...PROGRAM, ...PROGRAM];
  const { files, findings } = await extracted({
    "P.cbl": fixed([...lines, "       X"], 80).subarray(0, -30),
    "T.dcl": fixed(lines, 80),
  });
  expect(files).toEqual({ "P.cbl": textOf(lines), "T.dcl": textOf(lines) });
  expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { code: "DAMAGED_DUMP", member: "P" },
  ]);
});

test("with auto, a late member of another type than the first ones gets its own", async () => {
  const books = Object.fromEntries(
    Array.from({ length: 90 }, (_, index) => [`B${index}`, Array(100).fill("       01 A PIC X.")]),
  );
  const { members, codes } = await extracted(
    { "x.dat": punched({ ...books, ODD: ["?"], P: PROGRAM }) },
    { auto: true },
  );
  expect([members.slice(-2).map(({ path }) => path), codes]).toEqual([["x.dat/ODD.cpy", "x.dat/P.cob"], ["DETECTED"]]);
});
