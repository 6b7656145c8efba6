import { expect, test } from "vitest";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { writePunchJob } from "./punch-job";
import { KIND_IDS } from "./reference";
import { planRequest } from "./request";

const copybooks = (...names) => names.map((name) => ({ kind: "copybook", name }));
const jobFor = (missing, libraries) => writePunchJob(planRequest(missing), libraries);
const statements = ({ text }) => text.split("\n").filter((line) => line.startsWith(" "));

test("it punches exactly the valid names, into a data set with the library's extension", () => {
  const job = jobFor(
    [...copybooks("B$", "A", "TOO-LONG-NAME", "X\n//EVIL"), { kind: "program", name: "P" }],
    [PREDEFINED_LIBRARY],
  );
  expect(statements(job)).toEqual([
    "  PUNCH TYPORG=PO,MAXNAME=2",
    "  MEMBER NAME=A",
    "  MEMBER NAME=B$",
    "  PUNCH TYPORG=PO,MAXNAME=1",
    "  MEMBER NAME=P",
  ]);
  expect(job.text).toContain("DSN=&SYSUID..COPYLIB.COPYX,");
  expect(job.text).not.toMatch(/EVIL|LONG|.{72}/);
  expect(job.absent).toEqual([{ content: "cobol-program", extension: "COBX" }]);
});

test.each(["XMI", "xmit", "PDS.TRS", "ZIP"])("a punch is not named after a library for %s", (libraryExtension) => {
  const job = jobFor(copybooks("A"), [{ ...PREDEFINED_LIBRARY, libraryContent: "mixed", libraryExtension }]);
  expect(job.text).toContain("DSN=&SYSUID..COPYLIB.CPYX,");
});

test("nor after a library that could not read it", () => {
  const job = jobFor(copybooks("A"), [{ ...PREDEFINED_LIBRARY, libraryExtension: "cpyx", banner: "./ ADD NAME=" }]);
  expect(job.absent).toEqual([{ content: "cobol-copybook", extension: "CPYX2" }]);
});

test("every kind has a step of its own name, and transactions a comment", () => {
  const transactions = Array.from({ length: 30 }, (_, at) => ({ kind: "transaction", name: `T\n//${at}` }));
  const { text } = jobFor([...KIND_IDS.map((kind) => ({ kind, name: "A" })), ...transactions], []);
  expect(new Set(text.match(/^\/\/\w+(?= +EXEC)/gm)).size).toBe(KIND_IDS.length - 1);
  expect(text).toContain("//*   EXTRACT GROUP(NAME) OBJECTS");
  expect(text).not.toMatch(/.{72}|^\/\/\d/m);
});

test.each([
  ["WMEMBER NAME", ["  PUNCH TYPORG=PO,MAXNAME=1,CNTRL=2", "  MEMBER NAME=A"]],
  [" MEMBER NAME", ["  PRINT TYPORG=PO,MAXNAME=1,MAXFLDS=1", "  MEMBER NAME=A", "  RECORD FIELD=(80)"]],
])("a library with the prefix %j gets its own form", (banner, expected) => {
  expect(statements(jobFor(copybooks("A"), [{ ...PREDEFINED_LIBRARY, banner }]))).toEqual(expected);
});
