import { expect, test } from "vitest";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { writePunchJob } from "./punch-job";

const copybooks = (...names) => names.map((name) => ({ kind: "copybook", name }));
const statements = ({ text }) => text.split("\n").filter((line) => line.startsWith(" "));

test("it punches exactly the valid names, into a data set with the library's extension", () => {
  const job = writePunchJob(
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
  expect(job).toMatchObject({
    invalid: copybooks("TOO-LONG-NAME", "X\n//EVIL"),
    absent: [{ kind: "program", extension: "COBX" }],
  });
});

test.each([
  ["WMEMBER NAME", ["  PUNCH TYPORG=PO,MAXNAME=1,CNTRL=2", "  MEMBER NAME=A"]],
  [" MEMBER NAME", ["  PRINT TYPORG=PO,MAXNAME=1,MAXFLDS=1", "  MEMBER NAME=A", "  RECORD FIELD=(80)"]],
])("a library with the prefix %j gets its own form", (banner, expected) => {
  expect(statements(writePunchJob(copybooks("A"), [{ ...PREDEFINED_LIBRARY, banner }]))).toEqual(expected);
});
