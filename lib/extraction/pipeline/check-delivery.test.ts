import { expect, test } from "vitest";
import { ScanThreads } from "@/lib/extraction/scan-threads";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { openSource } from "@/lib/sources/open-source";
import { pdsConsole } from "@/lib/testing/command";
import { program, punched } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";
import { checkDelivery } from "./check-delivery";

const checked = (files, vendors = []) =>
  checkDelivery(
    { sources: [openSource(scratch(files))], plan: { pdsLibraries: [PREDEFINED_LIBRARY], dumps: [], exclude: [] } },
    vendors,
  );
const names = (needs) => needs.map(({ kind, name }) => `${kind} ${name}`);

test("a name is satisfied by what fits it, and by nothing else", async () => {
  const { missing, supplied, unresolved } = await checked(
    {
      "main.cbl": program(
        "MAIN",
        ...["ALIAS", "TABLE", "SET", "PLAIN", "OTHER", "DFHAID"].map((name) => `COPY ${name}.`),
        ...["'DECLARED'", "'ENTRY1'", "'BOOK'", "'XPED1'", "WS-X"].map((name) => `CALL ${name}`),
      ),
      "L.COPYX": "VMEMBER NAME  BOOK\nVALIASES      ALIAS\n",
      "table.dcl": "",
      "maps.bms": "SET DFHMSD TYPE=MAP",
      "plain.cbl": "       01 A PIC X.",
      "other.cbl": Buffer.from(`\ufeff${program("DECLARED")}`, "utf16le"),
      "sub.asm": "SUB CSECT\n ENTRY ENTRY1",
      "run.jcl": "//J JOB\n// EXEC STEPS\n// EXEC RUN\n// INCLUDE MEMBER=DDS",
      "steps.jcl": "//X PROC\n// EXEC PGM=IEFBR14",
      "dds.prc": "//A DD DUMMY",
    },
    ["xped*"],
  );
  expect(names(missing)).toEqual(["copybook OTHER", "procedure RUN", "program BOOK"]);
  expect(supplied.map(({ name, by }) => `${name} ${by}`)).toEqual(["DFHAID ibm", "IEFBR14 ibm", "XPED1 vendor"]);
  expect(names(unresolved)).toEqual(["program WS-X"]);
});

test("the most needed comes first, and a nested copybook's gap counts against its programs", async () => {
  const report = await checked({
    "A.cbl": program("A", "COPY OUTER.", "CALL 'GONE'", "CALL 'GONE'"),
    "B.cbl": program("B", "CALL 'GONE'"),
    "L.COPYX": punched({ OUTER: ["       COPY LOOP."], LOOP: ["       COPY OUTER.", "       COPY INNER."] }),
  });
  expect(report).toMatchObject({
    missing: [
      { name: "GONE", users: 2, usedBy: [{ path: "A.cbl", line: 4 }, { line: 5 }, { path: "B.cbl" }] },
      { name: "INNER" },
    ],
    programs: 2,
    completePrograms: 1,
  });
});

test("namesakes, duplicate PROGRAM-IDs and unused copybooks are listed", async () => {
  const report = await checked({
    "1.COPYX": punched({ A: ["1"], B: ["1"] }),
    "2.COPYX": punched({ A: ["1"], B: ["2"] }),
    "P.cbl": program("P", "COPY A."),
    "Q.cbl": program("P"),
  });
  expect(report).toMatchObject({
    namesakes: [
      { name: "A", identical: true },
      { name: "B", identical: false },
    ],
    duplicateProgramIds: [{ name: "P", paths: ["P.cbl", "Q.cbl"] }],
    unusedCopybooks: ["1.COPYX/B.cpy", "2.COPYX/B.cpy"],
  });
});

test("the command names what is missing, and fails on it only with --strict", () => {
  const folder = scratch({ "P.cbl": program("P", "COPY GONE.") });
  expect(pdsConsole(folder, "check", ".")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("copybook GONE: used by 1 member, first at P.cbl:3"),
  });
  expect(pdsConsole(folder, "check", ".", "--strict").status).toBe(1);
  expect(pdsConsole(folder, "check", ".", "--strict", "--vendor", "G?NE").status).toBe(0);
});

test("threads that help to scan change nothing in the report, nor does one that cannot start", async () => {
  const filler = Array.from({ length: 150 }, () => "    MOVE SOME-ITEM TO ANOTHER-ITEM OF THE-RECORD");
  const members = Array.from({ length: 1500 }, (_, number) => [
    `P${number}`,
    program(`P${number}`, `COPY B${number % 7}.`, ...filler, `CALL 'P${number * 2}'`, "CALL WS-NEXT"),
  ]);
  const folder = scratch({
    ...Object.fromEntries(members.map(([name, text]) => [`${name}.cbl`, text])),
    "B1.cpy": "       01 WS-NEXT PIC X(8) VALUE 'FROMBOOK'.\n           CALL WS-OTHER.\n",
  });
  const plan = { pdsLibraries: [], dumps: [], exclude: [] };
  const report = (threads) => checkDelivery({ sources: [openSource(folder)], plan, startThreads: () => threads });
  const alone = await report(undefined);
  expect(names(alone.missing)).toContain("program FROMBOOK");
  expect(await report(new ScanThreads("./dist/absent.js", 1))).toEqual(alone);

  const threads = new ScanThreads("./dist/scanner.js", 2);

  expect(await report(threads)).toEqual(alone);
});
