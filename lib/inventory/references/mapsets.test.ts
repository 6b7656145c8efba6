import { describe, expect, test } from "vitest";
import { program } from "@/lib/testing/fixtures";
import { stockOf } from "@/lib/testing/stock";

const bms = (label, ...maps) => [
  `${label} DFHMSD TYPE=MAP`,
  ...maps.map((map) => `${map} DFHMDI SIZE=(24,80)`),
  " DFHMSD TYPE=FINAL",
  " END",
];
const cics = (command) => `EXEC CICS ${command} END-EXEC.`;
const cobol = (...lines) => ({ "P.cbl": program("P", ...lines) });
const pli = (...lines) => ({ "P.pli": [" P: PROC OPTIONS(MAIN);", ...lines.map((line) => ` ${line};`), " END;"] });
const assembler = (...lines) => ({ "P.asm": ["P CSECT", ...lines, " END"] });
const item = (name, value) => `01 ${name} PIC X(7) VALUE '${value}'.`;
const SEND = cics("SEND MAP('MENU') MAPSET('SET')");

describe("a member that has a mapset's name only as its label", () => {
  test.each([
    ["COBOL's literals", cobol(SEND)],
    ["a map in an item", cobol(item("M", "MENU"), cics("RECEIVE MAP(M) MAPSET('SET')"))],
    ["two items", cobol(item("M", "MENU"), item("S", "SET"), cics("SEND MAP(M) MAPSET(S)"))],
    [
      "a copybook's command",
      { ...cobol(item("M", "MENU"), "COPY B."), "B.cpy": `           ${cics("SEND MAP(M) MAPSET('SET')")}` },
    ],
    ["PL/I's literals", pli("EXEC CICS SEND MAP('MENU') MAPSET('SET')")],
    ["PL/I's variable", pli("DCL M CHAR(7) INIT('MENU')", "EXEC CICS SEND MAP(M) MAPSET('SET')")],
    ["assembler's literals", assembler(" EXEC CICS SEND MAP('MENU') MAPSET('SET')")],
    ["assembler's field", assembler(" EXEC CICS SEND MAP(M) MAPSET('SET')", "M DC CL7'MENU'")],
  ])("must hold the map, named by %s", (_, files) => {
    expect(stockOf({ ...files, "OTHER.bms": bms("SET", "LIST") }).missing).toEqual(["mapset SET"]);
    expect(stockOf({ ...files, "OTHER.bms": bms("SET", "LIST", "MENU") }).completeness.verdict).toBe("complete");
  });

  test("must hold every map, and stands for the copybook only then", () => {
    const files = cobol("COPY SET.", SEND, cics("SEND MAP('LIST') MAPSET('SET')"));
    for (const path of ["OTHER.bms", "OTHER.asm"])
      expect(stockOf({ ...files, [path]: bms("SET", "LIST") }).missing).toEqual(["copybook SET", "mapset SET"]);
  });

  test("must hold the map of its name, where no command uses another", () => {
    const files = cobol(cics("SEND MAP('SET')"));
    expect(stockOf({ ...files, "OTHER.bms": bms("SET", "LIST") }).missing).toEqual(["mapset SET"]);
    expect(stockOf({ ...files, "OTHER.bms": bms("SET", "SET") }).missing).toEqual([]);
    expect(stockOf({ ...cobol(cics("SEND MAP('SET')"), SEND), "OTHER.bms": bms("SET", "MENU") }).missing).toEqual([]);
  });

  test("gives way to the member of that name, or to the one that holds the map", () => {
    const paths = (files) =>
      stockOf({ ...cobol("COPY SET.", SEND), "A.bms": bms("SET", "LIST"), ...files }).providers.map(({ path }) => path);
    expect(paths({ "SET.bms": bms("SET", "MENU") })).toEqual(["SET.bms", "A.bms", "SET.bms", "A.bms"]);
    expect(paths({ "B.bms": bms("SET", "MENU") })).toEqual(["B.bms", "B.bms"]);
  });

  test.each([
    ["is copied", { "A.bms": ["SET DFHMSD TYPE=MAP", " COPY B", " END"], "B.bms": "MENU DFHMDI SIZE=(24,80)" }],
    ["follows it", { "A.bms": "SET DFHMSD TYPE=MAP", "B.bms": [" COPY A", "MENU DFHMDI SIZE=(24,80)", " END"] }],
    [
      "is made by a macro",
      {
        "A.bms": ["SET DFHMSD TYPE=MAP", "MENU SCREEN", " END"],
        "SCREEN.mac": [" MACRO", "&N SCREEN", "&N DFHMDI SIZE=(24,80)", " MEND"],
      },
    ],
  ])("is the mapset if the map %s", (_, files) => {
    expect(stockOf({ ...cobol(SEND), ...files }).missing).toEqual([]);
  });

  test("is not blamed for a map that an absent member may hold", () => {
    const files = { ...cobol(SEND), "A.bms": ["SET DFHMSD TYPE=MAP", " COPY B", " END"] };
    expect(stockOf(files).missing).toEqual(["copybook B"]);
  });

  test.each([
    ["the map is passed in", cobol("LINKAGE SECTION.", "01 M PIC X(7).", cics("SEND MAP(M) MAPSET('SET')"))],
    [
      "one of the item's values is there",
      cobol(item("M", "MENU"), cics("SEND MAP(M) MAPSET('SET')"), "MOVE 'LIST' TO M."),
    ],
    [
      "the map may be another mapset's",
      {
        ...cobol(item("S", "MAIN"), cics("SEND MAP('MENU') MAPSET(S)"), "MOVE 'SET' TO S."),
        "MAIN.bms": bms("MAIN", "MENU"),
      },
    ],
    ["only a CSD names it", { "A.csd": " DEFINE MAPSET(SET) GROUP(G)" }],
  ])("is the mapset if %s", (_, files) => {
    expect(stockOf({ ...files, "OTHER.bms": bms("SET", "LIST") }).missing).toEqual([]);
  });
});

test("a member with the mapset's name is taken for it, whatever its label and its maps", () => {
  for (const path of ["SET.bms", "SET.asm"])
    expect(stockOf({ ...cobol(SEND), [path]: bms("OLD", "LIST") }).missing).toEqual([]);
});

describe("a mapset that another member names as a program", () => {
  const sender = { "SENDER.cbl": program("SENDER", SEND) };
  const step = (...lines) => ({ "J.jcl": ["//J JOB", ...lines] });

  test.each([
    ["COBOL's LOAD", cobol(cics("LOAD PROGRAM('SET')"))],
    ["COBOL's LOAD of an item", cobol(item("S", "SET"), cics("LOAD PROGRAM(S)"))],
    ["PL/I's LOAD", pli("EXEC CICS LOAD PROGRAM('SET')")],
    ["PL/I's LOAD of a variable", pli("DCL S CHAR(8) INIT('SET')", "EXEC CICS LOAD PROGRAM(S)")],
    ["assembler's LOAD", assembler(" EXEC CICS LOAD PROGRAM('SET')")],
    ["a CSD", { "A.csd": " DEFINE PROGRAM(SET) GROUP(G)" }],
    ["DFHCSDUP", step("// EXEC PGM=DFHCSDUP", "//SYSIN DD *", " DEFINE PROGRAM(SET) GROUP(G)")],
    ["an assembly", step("// EXEC PGM=ASMA90", "//SYSIN DD DSN=A.B(SET)")],
    ["the binder", step("// EXEC PGM=IEWL", "//OBJ DD DSN=A.OBJ", "//SYSLIN DD *", " INCLUDE OBJ(SET)")],
  ])("in %s is missing once, and is found by its name or its label", (_, files) => {
    expect(stockOf({ ...files, ...sender }).completeness.missing).toMatchObject([
      { kind: "mapset", name: "SET", users: 2 },
    ]);
    expect(stockOf(files).missing).toEqual(["program SET"]);
    for (const path of ["SET.bms", "OTHER.bms"])
      expect(stockOf({ ...files, [path]: bms("SET", "MENU") }).missing).toEqual([]);
  });

  test("is a program too if it is run, or if that program is delivered", () => {
    expect(stockOf({ ...cobol(cics("LINK PROGRAM('SET')")), ...sender }).missing).toEqual([
      "mapset SET",
      "program SET",
    ]);
    const { references } = stockOf({ ...cobol(cics("LOAD PROGRAM('SET')")), ...sender, "SET.cbl": program("SET") });
    expect(references).toContain("P.cbl:3 program SET");
  });
});
