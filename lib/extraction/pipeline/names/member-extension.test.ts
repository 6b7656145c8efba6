import { join } from "node:path";
import { expect, test } from "vitest";
import { parseSettingsFile } from "@/lib/extraction/settings/settings-file";
import { contentOfName } from "@/lib/inventory/contents";
import { JOB, PLI, PROGRAM } from "@/lib/inventory/testing/texts";
import { pdsConsole } from "@/lib/testing/command";
import { extracted } from "@/lib/testing/extracted";
import { program, punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";

/** A COBOL scanner would find a copybook and a program in it. */
const NATURAL = ["DEFINE DATA LOCAL", "01 #A (A8)", "END-DEFINE", "        COPY GONE.", "        CALL 'LOST'", "END"];

const linesOf = (text: string) => text.trimEnd().split("\n");
const contentsOf = ({ members }) => Object.fromEntries(members.map(({ path, content }) => [path, content]));
const read = (memberExtension: unknown) =>
  parseSettingsFile(Buffer.from(JSON.stringify({ dumps: [{ path: "x", memberExtension }] })), "s.json").dumps[0]
    .memberExtension;

test.each(["cobol-copybook", "cobol-program", "mixed"])(
  "every member gets the extension, and none is left out or doubted, in a library of %s",
  async (libraryContent) => {
    const dump = punched({ A: NATURAL, "B.NSP": NATURAL, "C.jcl": linesOf(JOB), ".nsp": NATURAL });
    const result = await extracted({ "L.COPYX": dump }, { library: { libraryContent, memberExtension: "nsp" } });
    expect(result.codes).toEqual([]);
    expect(contentsOf(result)).toEqual({
      "L.COPYX/A.nsp": "other-language",
      "L.COPYX/B.NSP": "other-language",
      "L.COPYX/C.jcl.nsp": "other-language",
      "L.COPYX/.nsp.nsp": "other-language",
    });
  },
);

test.each([
  ["CBL", PROGRAM, "cobol-program"],
  ["cobol", PROGRAM, "cobol-program"],
  ["inc", PLI, "pli"],
  ["txt", PROGRAM, "other-language"],
])("the content of a member with .%s", async (memberExtension, text, content) => {
  const result = await extracted({ "L.COPYX": punched({ A: linesOf(text) }) }, { library: { memberExtension } });
  expect([contentsOf(result), result.codes]).toEqual([{ [`L.COPYX/A.${memberExtension}`]: content }, []]);
});

test("txt still means other text elsewhere", () => expect(contentOfName("a.txt")).toBe("other"));

test("a correction changes the content and keeps the extension, as do a repeat and a long name", async () => {
  const dump = punched({ A: ["1"] }) + punched({ A: ["2"], ["N".repeat(300)]: ["3"] });
  const contents = [{ path: "L.COPYX", member: "A", content: "rexx" }];
  const result = await extracted({ "L.COPYX": dump }, { library: { memberExtension: "x".repeat(15) }, contents });
  expect(result.members.map(({ path, content }) => [path.replace(/N+/, "N"), content])).toEqual([
    ["L.COPYX/A.xxxxxxxxxxxxxxx", "rexx"],
    ["L.COPYX/A~2.xxxxxxxxxxxxxxx", "rexx"],
    ["L.COPYX/N.xxxxxxxxxxxxxxx", "other-language"],
  ]);
});

test("another language can be called, is not scanned, and leaves completeness unknown", () => {
  const folder = scratch({
    "in/L.NATX": punched({ NAT: NATURAL }),
    "in/P.cbl": program("P", "CALL 'NAT'."),
    "s.json": JSON.stringify({ pdsLibraries: [{ libraryExtension: "NATX", memberExtension: "nsp" }] }),
  });
  const check = (...more: string[]) => pdsConsole(folder, "check", "in", "--settings", "s.json", ...more).stdout;
  expect(JSON.parse(check("--json"))).toMatchObject({
    missing: [],
    findings: [],
    completeness: { verdict: "unknown" },
  });
  expect(check()).toContain("1 Other language");
});

test("--member-extension makes the input one dump", () => {
  const folder = scratch({ dump: punched({ A: ["1"] }) });
  const extract = (extension: string) =>
    pdsConsole(folder, "extract", "dump", "--out", "out", "--member-extension", extension);
  expect(extract("a/b")).toMatchObject({ status: 2, stderr: expect.stringContaining("--member-extension: Use one") });
  expect(extract(".pl").status).toBe(0);
  expect(readTree(join(folder, "out"))).toEqual({ "dump/A.pl": "1\n" });
});

test("it is taken as people type it, and only if it is safe in a file's name", () => {
  expect([" .NSP ", "*.c++", "4gl", "", " ", undefined].map(read)).toEqual(["NSP", "c++", "4gl", ...Array(3)]);
  for (const bad of [".", "..", "a.b", "a/b", "a\\b", "a b", "a:b", "a\0", "-a", "é", "x".repeat(16), 1])
    expect(() => read(bad), String(bad)).toThrow("dumps[0].memberExtension");
});
