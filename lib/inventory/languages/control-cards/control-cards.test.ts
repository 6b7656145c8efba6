import { expect, test } from "vitest";
import { misfit } from "@/lib/inventory/classify";
import { CARDS, DB2_DDL, DDL, JOB, PROGRAM } from "@/lib/inventory/testing/texts";
import { typeFile, typeMember } from "@/lib/inventory/type-file";
import { extracted } from "@/lib/testing/extracted";
import { punched } from "@/lib/testing/fixtures";

const clues = (path, text, more = {}) => ({ path, text: Buffer.from(text), whole: true, ...more });
const SORT = "  SORT FIELDS=(1,9,CH,A)";
const PARAMETERS = "REGION=WEST\nCYCLE=DAILY\n";

test.each(CARDS)("cards are told by their text: %s", (_, text) => {
  expect(typeFile(clues("NAME", text))).toMatchObject({ content: "control-card", by: "text" });
  expect(typeMember(clues("DUMP/NAME", text))).toMatchObject({ content: "control-card", by: "text" });
});

test.each([
  ["A.ctl", SORT, {}, "control-card"],
  ["A.ctl", PARAMETERS, {}, "control-card"],
  ["A.ctl", "VERSION 5.00\nBegin VB.UserControl Clock\n   ClientHeight = 90\nEnd", {}, undefined],
  ["A.ctl", "LOAD DATA\nINFILE 'a.csv'\nINTO TABLE A", {}, undefined],
  ["A.ctl", JOB, {}, "jcl-job"],
  ["A.cntl", SORT, {}, "control-card"],
  ["A", PARAMETERS, {}, undefined],
  ["PAY.PARMLIB/A", PARAMETERS, {}, "control-card"],
  ["CNTL/A", JOB, {}, "jcl-job"],
  ["CNTL/A", "colour=red\nsize=9", {}, undefined],
  ["A", "20260131", { referredAs: "control-card" }, "control-card"],
  ["A", DB2_DDL, {}, "sql-ddl"],
  ["schema.txt", DDL, {}, undefined],
  ["PAY.DDL/A", DDL, {}, "sql-ddl"],
  ["CNTL/A", DDL, {}, "sql-ddl"],
  ["A", DDL, { referredAs: "control-card" }, "sql-ddl"],
  ["orders.sql", DB2_DDL, {}, "sql-ddl"],
  ["ORDERS.ddl", DDL, {}, "sql-ddl"],
  ["ddl/ORDERS.sql", DDL, {}, undefined],
  ["shop/src/main/db/orders.sql", DB2_DDL, {}, undefined],
  ["A.sql", PROGRAM, {}, undefined],
  ["A.proc", DDL, {}, undefined],
])("the loose file %s holding %j with %j is %s", (path, text, more, content) => {
  expect(typeFile(clues(path, text, more)).content).toBe(content);
});

test("DDL has a place among cards, and a job has none", () => {
  expect(misfit(Buffer.from(DDL), "control-card")).toBeUndefined();
  expect(misfit(Buffer.from(JOB), "control-card")).toBe("jcl-job");
});

const library = (libraryContent) => ({
  pdsLibraries: [{ libraryExtension: "X", libraryContent, banner: "VMEMBER NAME", leftMargin: 1, lineMaxLength: 80 }],
});

test.each([
  ["control-card", ["A.ctl", "B.sql.ctl", "C.ctl"]],
  ["sql-ddl", ["A.sql", "B.sql", "C.ctl.sql"]],
  ["cobol-copybook", ["A.cpy", "B.sql.cpy", "C.ctl.cpy"]],
])("a library of %s leaves out no member for ctl or sql", async (content, names) => {
  const { files } = await extracted({ "L.X": punched({ A: ["1"], "B.sql": ["2"], "C.ctl": ["3"] }) }, library(content));
  expect(Object.keys(files).sort()).toEqual(names.map((name) => `L.X/${name}`));
});

test.each([
  ["ALL.X", false, ["A.txt", "B.txt"]],
  ["PAY.CNTL.X", false, ["A.ctl", "B.sql"]],
  ["ALL.X", true, ["A.ctl", "B.sql"]],
])("the members of the mixed library %s, with detection %s, are %j", async (dump, auto, names) => {
  const members = punched({ A: [SORT], B: DDL.trimEnd().split("\n") });
  const { files } = await extracted({ [dump]: members }, { ...library("mixed"), auto });
  expect(Object.keys(files).sort()).toEqual(names.map((name) => `${dump}/${name}`));
});

test("loose cards and DDL keep their names and bytes, and make no project", async () => {
  const ebcdic = Buffer.from(`4040e2d6d9e340c6c9c5d3c4e27ec3d6d7e8${"40".repeat(62)}`, "hex");
  const given = { "Db/orders.sql": DB2_DDL, "Pay/P.cbl": PROGRAM, "Pay/BYNUMBER.ctl": ebcdic };
  const { files, projects, otherFolders, codes } = await extracted(given);
  expect(Object.keys(files).sort()).toEqual(Object.keys(given).sort());
  expect(codes).toEqual([]);
  expect(projects).toMatchObject([{ root: "Pay", members: { Cobol: 1, Other: 1 } }]);
  expect(otherFolders).toEqual([{ root: "Db", files: 1 }]);
});
