import { describe, expect, test } from "vitest";
import { stockOf } from "@/lib/testing/stock";

const job = (lines, others = {}) => stockOf({ "J.jcl": ["//J JOB", ...lines], ...others });
const cobol = (name) => ({ [`${name}.cbl`]: ["       IDENTIFICATION DIVISION.", `       PROGRAM-ID. ${name}.`] });

describe("control cards", () => {
  test.each([
    "//SYSIN DD DSN=A.B(X)",
    "//CPY1CNTL DD DISP=SHR,DSN=&HLQ..B(X)",
    "//DATES DD DISP=SHR,DSN=PROD.PARMLIB(X)",
    "//RATES DD DISP=SHR,DSN=PROD.CNTL.LIVE(X)",
    "//PLAN DD DISP=SHR,DSN=&CARDLIB(X)",
    "//RUNPARM DD DISP=SHR,DSN=A.B(X)",
    "//INPUT DD DISP=SHR,DSN=A.SOURCE(X)",
    "//SYSIN DD DISP=SHR,DSN={{ hlq }}.B(X)",
  ])("%s reads one", (dd) => {
    expect(job(["// EXEC PGM=SORT", dd]).missing).toEqual(["control-card X"]);
  });

  test.each([
    "//SYSIN DD DISP=SHR,DSN=PROD.CNTL(+1)",
    "//SYSIN DD DUMMY,DSN=PROD.CNTL(X)",
    "//SYSIN DD DISP=OLD,DSN=&&TEMP(X)",
    "//SYSIN DD DISP=SHR,DSN=DB2.SDSNSAMP(X)",
    "//SORTOUT DD DISP=SHR,DSN=PROD.CNTL(X)",
    "//NEXT DD DISP=(NEW,CATLG),DSN=PROD.CNTL(X)",
    "//STEPLIB DD DISP=SHR,DSN=PROD.CNTL.LOAD(X)",
    "//CARDFILE DD DISP=SHR,DSN=BANK.CARD.DATA(X)",
  ])("%s needs none", (dd) => {
    expect(job(["// EXEC PGM=SORT", dd])).toMatchObject({ missing: [], unresolved: [] });
  });

  test("a member that the job writes is not needed", () => {
    const lines = [
      "// EXEC PGM=IDCAMS",
      "//TARGET DD DISP=SHR,DSN=A.CNTL(REPRO)",
      "//SYSIN DD *",
      " REPRO INFILE(IN) OUTFILE(TARGET)",
      "// EXEC PGM=IEBGENER",
      "//SYSUT1 DD *",
      " RUN PROGRAM(COPIED)",
      "//SYSUT2 DD DISP=SHR,DSN=A.CNTL(MADE)",
      "// EXEC PGM=IKJEFT01",
      "//SYSTSIN DD DISP=SHR,DSN=A.CNTL(MADE)",
    ];
    expect(job(lines).missing).toEqual(["program COPIED"]);
  });

  test("a job satisfies a step that submits it, and not one that reads cards", () => {
    const others = { "NEXT.jcl": "//NEXT JOB" };
    const submit = ["// EXEC PGM=IEBGENER", "//SYSUT1 DD DISP=SHR,DSN=A.JCL(NEXT)", "//SYSUT2 DD SYSOUT=(,INTRDR)"];
    expect(job(submit, others).missing).toEqual([]);
    expect(job(submit).missing).toEqual(["control-card NEXT"]);
    expect(job(["// EXEC PGM=SORT", "//SYSIN DD DSN=A.CNTL(NEXT)"], others).missing).toEqual(["control-card NEXT"]);
  });

  test("a data set that is all symbol may be a member", () => {
    expect(job(["// EXEC PGM=SORT", "//SYSIN DD DSN=&CARDS"]).unresolved).toEqual(["control-card &CARDS"]);
  });
});

describe("TSO", () => {
  const session = (...lines) => job(["// EXEC PGM=IKJEFT1B", "//SYSTSIN DD *", ...lines]);

  test.each([
    [" DSN SYSTEM(D)", " RUN -", "  PROG(X) PARMS('PROGRAM(Y)')", " END"],
    [" /* RUN PROGRAM(Y) */", `${" RUN PLAN(P) /* WHY */ +".padEnd(72)}00000100`, " PROGRAM (X)"],
    [" CALL 'A.LOAD(X)' 'Y'"],
    [" call *(x)"],
    [" %X Y", "INPUT"],
    [" EX 'A.EXEC(X)' 'Y'"],
    [" ISPSTART CMD(%X A(B)) NEWAPPL(Y)"],
    [" ISPSTART PGM(X) PARM(Y)"],
    [" PROFILE NOPREFIX", " X", " Y", "//SYSEXEC DD DSN=A.EXEC"],
  ])("%s runs its program", (...lines) => {
    expect(session(...lines).missing).toEqual(["program X"]);
  });

  test("a command may be the parameter, or come without a DD statement", () => {
    expect(job(["// EXEC PGM=IKJEFT01,PARM='CALL ''A.B(X)'''"]).missing).toEqual(["program X"]);
    expect(job(["// EXEC PGM=IKJEFT01", "//SYSTSIN DD DDNAME=SYSIN", " %X"]).missing).toEqual(["program X"]);
  });

  test.each(["RUN.ctl", "RUN.txt", "RUN.jcl"])("commands are read from %s", (path) => {
    const { references, missing } = job(["// EXEC PGM=IKJEFT01", "//SYSTSIN DD DSN=A.B(RUN)"], {
      [path]: " RUN PROGRAM(X)",
    });
    expect(references).toContain("J.jcl:3 program X < control card RUN");
    expect(missing).toEqual(["program X"]);
  });

  test("commands that no delivery holds are unresolved", () => {
    expect(job(["// EXEC PGM=IKJEFT01", "//SYSTSIN DD DSN=A.COMMANDS"]).unresolved).toEqual(["program A.COMMANDS"]);
  });

  test("a CLIST is not missing, but what it runs is not known", () => {
    const { missing, completeness } = job(["// EXEC PGM=IKJEFT01,PARM='%X'"], { "X.txt": "PROC 0" });
    expect([missing, completeness.verdict]).toEqual([[], "unknown"]);
  });
});

test.each([
  ["PGM=DFSRRC00,PARM=(BMP,X,Y,,,N)", ["program X", "psb Y"]],
  ["PGM=DFSRRC00,PARM='DLI,X'", ["program X", "psb X"]],
  ["PGM=DFSRRC00,PARM=('IFP,X',Y)", ["program X", "psb Y"]],
  ["PGM=DFSRRC00,PARM='ULU,DFSURGU0,D'", ["dbd D"]],
  ["PGM=DFSRRC00,PARM='MSG,001002'", []],
  ["DLIBATCH,MBR=X,PSB=Y", ["program X", "psb Y"]],
  ["IMSBATCH,MBR=DSNMTV01,PSB=Y\n//G.DDITV02 DD *\nDB2P,SYS1,DSNMIN10,,R,-,C,PLAN,X", ["program X", "psb Y"]],
])("the IMS region of EXEC %s", (exec, missing) => {
  expect(job([`// EXEC ${exec}`])).toMatchObject({ missing, unresolved: [] });
});

describe("building", () => {
  const LINK = [
    "// EXEC PGM=IEWL",
    "//SYSLIN DD *",
    " INCLUDE SYSLIB(DFHELII),OBJ(SUB,   A COMMENT",
    "               MAIN)",
    " ENTRY MAIN",
    " ALIAS OTHER",
    " NAME MODULE(R)",
    "// EXEC PGM=MODULE",
    "// EXEC PGM=OTHER",
  ];

  test("a module's names are satisfied by the source at which it is entered", () => {
    expect(job(LINK, cobol("MAIN")).missing).toEqual(["program SUB"]);
    expect(job(LINK, cobol("SUB")).missing).toEqual(["program MAIN", "program MODULE", "program OTHER"]);
  });

  test("a module with the name of one part does not hide that its source is missing", () => {
    const lines = ["// EXEC PGM=IEWL", "//SYSLIN DD *", " INCLUDE OBJ(SUB,MAIN,SIDE)", " ALIAS SIDE", " NAME MAIN(R)"];
    expect(job(lines, cobol("SUB")).missing).toEqual(["program MAIN", "program SIDE"]);
    expect(job(lines, { ...cobol("SUB"), ...cobol("MAIN") }).missing).toEqual(["program SIDE"]);
  });

  test("each of IBM's procedures links its own source", () => {
    const lines = [
      "// EXEC IGYWC",
      "//SYSIN DD DSN=A.B(FIRST)",
      "// EXEC IGYWCL",
      "//LKED.SYSLMOD DD DSN=A.LOAD(M1)",
      "//COBOL.SYSIN DD DSN=A.B(ABSENT)",
      "// EXEC IGYWCL,GOPGM=M2",
      "//COBOL.SYSIN DD DSN=A.B(FIRST)",
      "// EXEC PGM=M1",
      "// EXEC PGM=M2",
    ];
    expect(job(lines, cobol("FIRST")).missing).toEqual(["program ABSENT", "program M1"]);
  });

  test("an object module may have another name than its source, and the binder a card", () => {
    const lines = [
      "// EXEC PGM=IGYCRCTL",
      "//SYSIN DD DSN=A.B(SOURCE)",
      "//SYSLIN DD DSN=A.OBJ(OBJECT)",
      "//L EXEC PGM=HEWL",
      "//SYSLIN DD DSN=A.OBJ(OBJECT)",
      "//  DD DSN=A.B(CARD)",
      "// EXEC PGM=*.L.SYSLMOD",
      "// EXEC PGM=MODULE",
    ];
    expect(job(lines, { ...cobol("SOURCE"), "CARD.ctl": " NAME MODULE" })).toMatchObject({
      missing: [],
      unresolved: [],
    });
    expect(job(lines, cobol("SOURCE")).missing).toEqual(["control-card CARD", "program MODULE"]);
  });

  test("source in the job defines its module, and what it copies is not followed", () => {
    const build = (statement) => [
      "// EXEC IGYWCL",
      "//COBOL.SYSIN DD *",
      `       PROCEDURE DIVISION. ${statement}`,
      "//LKED.SYSLMOD DD DSN=A.LOAD(M)",
      "// EXEC PGM=M",
    ];
    expect(job(build("GOBACK.")).completeness.verdict).toBe("complete");
    expect(job(build("COPY X.")).completeness.verdict).toBe("unknown");
  });

  test.each([
    [["// EXEC PGM=ASMA90", "//SYSIN DD DSN=A.B(X)"], "program X"],
    [["// EXEC PGM=ASMA90,PARM='SYSPARM(MAP)'", "//SYSIN DD DSN=A.B(X)"], "mapset X"],
    [["// EXEC DFHMAPS,MAPNAME=X", "//COPY.SYSUT1 DD DSN=A.B(X)"], "mapset X"],
    [["// EXEC DBDGEN,MBR=X", "//C.SYSIN DD DSN=A.B(X)"], "dbd X"],
    [["// EXEC PSBGEN,MBR=X", "//C.SYSIN DD DSN=A.B(X)"], "psb X"],
    [
      [
        "// EXEC PGM=IEBGENER",
        "//SYSUT1 DD DSN=A.BMS(X)",
        "//SYSUT2 DD DSN=&&T",
        "// EXEC PGM=ASMA90",
        "//SYSIN DD DSN=&&T",
      ],
      "mapset X",
    ],
  ])("%j assembles %s", (lines, name) => {
    expect(job(lines).missing).toEqual([name]);
  });

  test("a program may be the member of an earlier DD statement", () => {
    expect(
      job(["//A EXEC PGM=IEFBR14", "//P DD DSN=A.LOAD(X)", "// EXEC PGM=*.A.P", "// EXEC PGM=*.B.P"]),
    ).toMatchObject({
      missing: ["program X"],
      unresolved: ["program *.B.P"],
    });
  });
});

test("DFHCSDUP's statements count in a job and in its card", () => {
  const { references, missing } = job(
    ["// EXEC PGM=DFHCSDUP", "//SYSIN DD *", "* NOTE", " DEFINE TRANSACTION(T) PROGRAM(P)", "//  DD DSN=A.B(MORE)"],
    { "MORE.txt": " DEFINE TDQUEUE(Q) TRANSID(T)\n DEFINE MAPSET(M)" },
  );
  expect(references).toContain("J.jcl:5 program P < transaction T");
  expect(missing).toEqual(["mapset M", "program P"]);
});

test("a CICS web services assistant needs its program and its copybooks", () => {
  const lines = [
    "// EXEC DFHLS2WS",
    "//INPUT.SYSUT1 DD *",
    " PGMNAME=SERVE",
    " REQMEM=ASK",
    " RESPMEM=REPLY",
    " URI=A/B",
  ];
  const { missing } = job(lines, { "ASK.cpy": ["       01 ASK PIC X."] });
  expect(missing).toEqual(["copybook REPLY", "program SERVE"]);
});
