import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { stockOf } from "@/lib/testing/stock";

const continued = (line) => `${line.padEnd(71)}X`;
const next = (text) => `${" ".repeat(15)}${text}`;
const program = (...lines) => ["MAIN CSECT", ...lines, " END"];
const macro = (...lines) => [" MACRO", ...lines, " MEND"];
/** A program's references but those to macros, without its path. Its statements start at line 2. */
const namesIn = (lines, others = {}) =>
  stockOf({ "MAIN.asm": program(...lines), ...others })
    .references.filter((each) => each.startsWith("MAIN.asm") && !each.includes(" macro "))
    .map((each) => each.slice("MAIN.asm:".length));
const missingIn = (lines, others = {}) => stockOf({ "MAIN.asm": program(...lines), ...others }).missing;

describe("statements", () => {
  test("comments, remarks, labels, literals and sequence numbers name nothing", () => {
    expect(
      namesIn([
        "* COPY A",
        ".* COPY B",
        "COPY LR 1,2 COPY C =V(D)",
        " DC C'X,V(E)' V(F)",
        `${" LR 1,2".padEnd(72)}=V(G)`,
        continued("* A COMMENT THAT GOES ON"),
        next("COPY H"),
        " REPRO",
        " COPY I",
        "\tcopy\tbook  in lower case",
      ]),
    ).toEqual(["11 copybook BOOK"]);
  });

  test("operands go on after a comma, or from the last column", () => {
    const cut = " LINK PARAM=(A),EP=LO";
    expect(
      namesIn([
        continued(" LINK PARAM=(L'A,'B C'), EP=REMARK"),
        next("EP=FIRST"),
        continued(`${" ".repeat(71 - cut.length)}${cut}`),
        next("NGNAME"),
        continued(" LOAD DCB=LIB A REMARK,"),
        next("EP=REMARK"),
      ]),
    ).toEqual(["3 program FIRST", "4 program LONGNAME"]);
  });

  test.each([68, 73])("a mark that was moved to column %i still continues", (column) => {
    expect(namesIn([`${" LINK VL=1,".padEnd(column - 1)}X`, next("EP=SUB")])).toEqual(["3 program SUB"]);
  });

  test("ICTL moves the columns", () => {
    const lines = [
      "  ICTL 7,50,20",
      "000200* COPY NO",
      `${"000300 LINK VL=1,".padEnd(50)}X`,
      "000400             EP=SUB",
    ];
    expect(stockOf({ "A.asm": lines }).missing).toEqual(["program SUB"]);
  });

  test("what AGO passes over, and what follows END or a library macro, is not assembled", () => {
    const notes = ["This macro writes a line to the log.", "Call it with one operand."];
    const { missing, completeness } = stockOf({
      "A.asm": [...program(" AGO .CODE", ...notes, ".CODE LOG"), "//LKED.SYSIN DD *", " NAME A(R)", "More text"],
      "LOG.mac": [...macro(" LOG"), ...notes],
    });
    expect([missing, completeness.verdict]).toEqual([[], "complete"]);
  });

  test("a second program after END is read", () => {
    expect(stockOf({ "A.asm": [...program(), " BEGIN", " END"] }).missing).toEqual(["macro BEGIN"]);
  });

  test.each([
    ["notes", ["This library holds the routines.", "Ask the desk before changing them."]],
    ["another machine's assembler", ["; start", "section .text", "start:", "  mov eax, 1"]],
    ["a statement that AINSERT makes", program(" AINSERT ' COPY BOOK',BACK")],
  ])("%s: nothing is missing, and nothing is known", (_, lines) => {
    const { missing, completeness } = stockOf({ "A.asm": lines });
    expect([missing, completeness.verdict]).toEqual([[], "unknown"]);
  });
});

describe("programs", () => {
  test.each([
    [" CALL SUB,(A),VL", "SUB"],
    [" LINKX EP=SUB", "SUB"],
    [" XCTL (2,12),EP=SUB", "SUB"],
    [" ATTACH EPLOC==CL8'SUB'", "SUB"],
    [" CEEFETCH NAME=SUB", "SUB"],
    [" L 15,=V(SUB)", "SUB"],
    ["SUB DC A(0),VL4(SUB,TWO)", "SUB TWO"],
    [" EXTRN SUB,TWO", "SUB TWO"],
    [" CALL (15)", ""],
    [" CALL ,(A,B),MF=L", ""],
    [" EXEC CICS LINK PROGRAM ('SUB') COMMAREA(A)", "SUB"],
  ])("%s needs %s", (line, names) => {
    expect(missingIn([line]).join(" ").replaceAll("program ", "")).toBe(names);
  });

  test("a member's own sections and entries are not needed, and serve others", () => {
    const lines = [" CALL PART", " DC V(SIDE,PCL)", "PART CSECT", " ENTRY SIDE", "PCL IKJPARM"];
    expect(namesIn(lines)).toEqual([]);
    expect(missingIn(lines, { "B.asm": [" CALL SIDE", " END"] })).toEqual([]);
  });

  test("a weak name, and one in a dummy section, count only if they are delivered", () => {
    const lines = [" WXTRN EXIT1,EXIT2", " DC V(EXIT1,EXIT2)", "MAP DSECT", " DC V(MAPPED)"];
    expect(namesIn(lines, { "EXIT2.asm": " END" })).toEqual(["2 program EXIT2"]);
  });

  test("ALIAS renames an external name", () => {
    expect(missingIn(["SUB ALIAS C'REALNAME'", " CALL SUB"])).toEqual(["program REALNAME"]);
  });

  test("a shop's own CALL may branch to a label", () => {
    expect(missingIn([" CALL NEAR", " CALL FAR", "NEAR BR 14"], { "CALL.mac": macro(" CALL &TO") })).toEqual([
      "program FAR",
    ]);
  });
});

describe("fields", () => {
  const LINK = " EXEC CICS LINK PROGRAM(PGM)";

  test.each([
    [["PGM DC CL8'A'"], "A"],
    [["PGM DS CL8", " MVC PGM,=CL8'A'", " MVC PGM(8),OTHER", "OTHER DC C'B       '"], "A B"],
    [["PGM DC CL8'XXXXXXXX'", " MVC PGM,=CL8'A'"], "A"],
    [["PGM DC CL8'A'", " MVC PGM,0(1)"], "A ?PGM"],
    [["PGM DC CL8'MENU00'", " MVC PGM+4(2),CHOICE"], "?PGM"],
    [["PGM DC CL8'A'", " EXEC CICS ASSIGN INVOKINGPROG(PGM)"], "A ?PGM"],
    [["PGM DC CL8' '"], "?PGM"],
    [["PGM DS CL8", " MVC PGM,TWIN", " MVC TWIN,PGM"], "?PGM"],
    [[], "?PGM"],
  ])("%j gives %s", (lines, names) => {
    expect(namesIn([LINK, ...lines]).map((each) => each.split(" ")[2])).toEqual(names.split(" "));
  });

  test("mapsets, transactions, PSBs and SQL's members", () => {
    expect(
      namesIn([
        continued(" EXEC CICS SEND MAP('MENU')"),
        next("MAPSET(SET)"),
        " EXEC CICS RETURN TRANSID(TRAN)",
        " EXEC CICS RETURN TRANSID(EIBTRNID)",
        " EXEC DLI SCHD PSB(ORDERS)",
        " EXEC SQL INCLUDE DCLORD",
        " LOAD EPLOC=(9)",
        "SET DC C'MENUSET'",
        "TRAN DC C'ORD1'",
      ]),
    ).toEqual([
      "3 mapset MENUSET < SET",
      "4 transaction ORD1 < TRAN",
      "6 psb ORDERS",
      "7 copybook DCLORD",
      "8 program ?(9)",
    ]);
  });

  test("the field and the command may each be in a COPY member", () => {
    const others = { "NAMES.asm": "PGM DC CL8'SUB'", "GO.asm": LINK };
    const { references, unresolved } = stockOf({ "MAIN.asm": program(" COPY GO", " COPY NAMES"), ...others });
    expect(references).toContain("MAIN.asm:2 program SUB < PGM in GO");
    expect(unresolved).toEqual([]);
    expect(stockOf(others).unresolved).toEqual(["program PGM"]);
  });
});

describe("macros", () => {
  test("instructions are none, and IBM's are listed apart", () => {
    const { missing, completeness } = stockOf({
      "A.asm": program(" JLNE X", " VSTRSZB 1,2,3,4", " LOCGRNH 1,2", " STORAGE OBTAIN", " IHAPSA", " ISTART"),
    });
    expect(missing).toEqual(["macro ISTART"]);
    expect(completeness.supplied.map(({ name }) => name).sort()).toEqual(["IHAPSA", "STORAGE"]);
  });

  test("one may be defined in the member, in a COPY member, by another macro or by OPSYN", () => {
    expect(
      missingIn([...macro(" OWN"), " COPY PACK", "JUMP OPSYN J", " OWN", " PACKED", " OUTER", " INNER", " JUMP X"], {
        "PACK.asm": [...macro(" FIRST"), ...macro(" PACKED", " OWN")],
        "OUTER.mac": macro(" OUTER", ...macro(" INNER")),
      }),
    ).toEqual([]);
  });

  test("a definition takes an instruction's name from it", () => {
    expect(missingIn([...macro(" MSG &TO", " CALL &TO"), " MSG PRINTER"])).toEqual(["program PRINTER"]);
  });

  test("another program's definition does not serve, nor does a program of the name", () => {
    const others = { "B.asm": [...macro(" LOG"), ...program()], "TRACE.asm": program(), "AREA.asm": program() };
    expect(missingIn([" LOG", " TRACE:MAC ON", " COPY AREA"], others)).toEqual([
      "copybook AREA",
      "macro LOG",
      "macro TRACE",
    ]);
  });

  test("nor does it hide the macro of its name", () => {
    const others = { "a/GO.asm": program(), "b/GO.mac": macro(" GO &TO", " CALL &TO") };
    expect(missingIn([" GO FAR"], others)).toEqual(["program FAR"]);
  });

  test("but a variant of a program may end by copying it whole", () => {
    expect(missingIn([" CALL TRACED"], { "TRACED.asm": [" GBLB &TRACE", "&TRACE SETB 1", " COPY MAIN"] })).toEqual([]);
  });

  test("a macro or a copybook is no program", () => {
    expect(missingIn([" CALL A", " CALL B"], { "A.mac": macro(" A"), "B.asm": "B1 DS F" })).toEqual([
      "program A",
      "program B",
    ]);
  });

  test("what a macro calls is needed, unless a program defines that macro and never calls it", () => {
    expect(
      missingIn([" OUTER", ...macro(" SPARE", " GONE", " CALL NEVER")], { "OUTER.mac": macro(" OUTER", " INNER") }),
    ).toEqual(["macro INNER"]);
  });

  test("parameters, defaults and SETC are followed from each call", () => {
    const others = {
      "GOTO.mac": macro("&L GOTO &PGM,&LOG=LOGGER", "&N SETC 'PAY&PGM'", " CALL &N", " VIA (X,&LOG)"),
      "VIA.mac": macro(" VIA &LIST", " LINK EP=&LIST(2)"),
    };
    expect(namesIn([" GOTO 01", " GOTO 02,LOG=AUDIT"], others)).toEqual([
      "2 program PAY01 < &N in GOTO",
      "2 program LOGGER < &LIST(2) in VIA",
      "3 program PAY02 < &N in GOTO",
      "3 program AUDIT < &LIST(2) in VIA",
    ]);
    expect(stockOf({ "MAIN.asm": program(" GOTO 01"), ...others }).unresolved).toEqual([]);
    expect(stockOf(others).unresolved).toContain("program &N");
  });

  test("a section that a macro starts is the caller's", () => {
    const { missing, completeness } = stockOf({
      "A.asm": [" CALL ROUND", " END"],
      "MATH.asm": ["ROUND BEGIN", " END"],
      "BEGIN.mac": macro("&NAME BEGIN", "&NAME CSECT"),
    });
    expect([missing, completeness.programs]).toEqual([[], 2]);
  });

  test("variable symbols in open code", () => {
    const lines = [
      "&A SETC 'BOOK'",
      " COPY &A.1",
      " CALL &SYSPARM",
      "&B SETC '&B.X'",
      " LOAD EP=&B",
      "&OP SETC 'DS'",
      " &OP F",
    ];
    expect(namesIn(lines)).toEqual(["3 copybook BOOK1 < &A.1", "4 program ?&SYSPARM", "6 program ?&B"]);
    expect(stockOf({ "A.asm": program(" &WHAT 1,2", " B&COND X") }).unresolved).toEqual(["macro &WHAT"]);
  });
});

describe("any text", () => {
  test("members that copy and call each other in a circle", () => {
    const texts = {
      "A.asm": ["A CSECT", " COPY B", " CALL GONE"],
      "B.asm": ["B CSECT", " COPY A", " LOOP X"],
      "LOOP.mac": macro(" LOOP &P", " LOOP &P", " LOOP &P.X", " DC V(&P)"),
    };
    expect(stockOf(texts).missing).toEqual(["program GONE", "program X"]);
  });

  test("the end of a long chain is reached", () => {
    const chain = Array.from({ length: 3000 }, (_, at) => [`C${at}.asm`, [` COPY C${at + 1}`]]);
    expect(missingIn([" COPY C0"], Object.fromEntries(chain))).toEqual(["copybook C3000"]);
  });

  test.each([
    `${continued(" LINK EP='")}\n${`${continued(next("(".repeat(56)))}\n`.repeat(20_000)}`,
    ` DC V(${"A".repeat(9_000_000)}`,
    " MACRO\n A\n".repeat(50_000),
  ])("an unclosed construct of megabytes %#", (text) => {
    expect(scanMember(text, "assembler").roles).not.toEqual([]);
  });

  test("is scanned, and each reference has a line of it", () => {
    const words = `MACRO|MEND|END|COPY|CALL|LINK|EP=|EPLOC=|DC|V(|=V(|MVC|EXEC CICS LINK|PROGRAM(|SETC|AGO|ICTL|OPSYN|PCB|DBDNAME=|&A|.A|A|'|(|)|,| | |\n|\n |\n `;
    const word = fc.constantFrom(...words.split("|"), `${" ".repeat(71)}X\n${next("")}`);
    fc.assert(
      fc.property(fc.array(word, { maxLength: 120, size: "max" }), (parts) => {
        const text = parts.join("");
        const lines = text.split("\n").length;
        expect(scanMember(text, "assembler").references.filter(({ line }) => line < 1 || line > lines)).toEqual([]);
      }),
      { seed: 1964, numRuns: 1500 },
    );
  });
});
