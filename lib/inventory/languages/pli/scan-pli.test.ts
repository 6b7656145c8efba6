import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { stockOf } from "@/lib/testing/stock";

const indented = (...lines) => lines.map((line) => ` ${line}`);
const main = (...lines) => indented("P: PROC OPTIONS(MAIN);", ...lines, "END P;");
/** What one member names. An unresolved name starts with a question mark. */
const named = (lines) =>
  [...new Set(stockOf({ "P.pli": lines }).references.map((each) => each.split(" ")[2]))].sort().join(" ");

describe("includes", () => {
  test.each([
    ["%INCLUDE A, SYSLIB(B), (C);", "A B C"],
    ["% xinclude 'inc/a.inc', \"PAY.INCLUDE(B)\";", "A B"],
    ["%IF X %THEN %INCLUDE A; %ELSE %INCLUDE B;", "A B"],
    ["DCL 1 R, %INCLUDE A;, 2 LAST CHAR(1);", "A"],
    ["IF X THEN EXEC SQL INCLUDE A;", "A"],
    ["%DCL M CHAR; %M = 'A'; %INSCAN M; %XINSCAN N;", "?N A"],
    ["      ++INCLUDE A", "A"],
    ["/* %INCLUDE A; */ X = 'IT''S %INCLUDE B;'; // %INCLUDE C;", ""],
  ])("%s names %s", (line, names) => expect(named(main(line))).toBe(names));

  test("Librarian's stands in column 1", () => expect(named(["-INC A", " CALL X;"])).toBe("?X A"));

  test("a main program does not stand in for the include of its name, nor declarations for a program", () => {
    const files = { "P.pli": main("%INCLUDE P;"), "S.pli": indented("S: PROC;", "%INCLUDE S;", "END;") };
    expect(stockOf(files).missing).toEqual(["copybook P", "copybook S"]);
    expect(stockOf({ "P.pli": main("CALL D;"), "D.pli": " DCL X BIT;" }).missing).toEqual(["program D"]);
  });

  test("an include may head a program, or be all of one", () => {
    const { completeness } = stockOf({
      "P.pli": indented("%INCLUDE HEAD;", "CALL Q;", "END;"),
      "HEAD.pli": " START: PROC OPTIONS(MAIN);",
      "Q.pli": ["*PROCESS OPT(2);", " %INCLUDE BODY;"],
      "BODY.pli": main(),
    });
    expect(completeness.verdict).toBe("complete");
  });

  test("national letters find the member that another code page named", () => {
    expect(stockOf({ "P.pli": main("%INCLUDE KÆRØ;"), "K#R@.pli": " DCL X BIT;" }).missing).toEqual([]);
  });

  test("a circle ends, and a long chain of declarations is read whole", () => {
    const chain = Array.from({ length: 300 }, (_, at) => [`I${at}.pli`, ` DCL X BIT; %INCLUDE I${(at + 1) % 300};`]);
    const { completeness } = stockOf({ "P.pli": main("%INCLUDE I0;"), ...Object.fromEntries(chain) });
    expect(completeness.verdict).toBe("complete");
  });
});

describe("entries", () => {
  test.each([
    ["DCL (A, UNUSED) ENTRY; CALL A;", "A"],
    ["DCL (F RETURNS(BIT), (G, H) ENTRY) EXT; IF F() ! ^G THEN;", "F G"],
    ["DCL LONG_NAME ENTRY EXT('A'); X = LONG_NAME(1);", "A"],
    ["CALL A; ON ERROR SNAP CALL B; ELSE CALL C(1);", "A B C"],
    ["DCL A ENTRY; FETCH A TITLE('B'), C; CALL A;", "B C"],
    ["DCL A ENTRY; FETCH A TITLE(X !! 'Y'); CALL A;", "?X!!'Y'"],
    ["CALL A; CALL B; A: PROC; B: ENTRY; END;", ""],
    ["DCL A ENTRY, V ENTRY VARIABLE; V = A; CALL V;", "A"],
    ["DCL A ENTRY, T(2) ENTRY INIT(A, A); CALL T(1);", "A"],
    ["DCL 1 S, 2 E ENTRY; CALL S.E; CALL E;", ""],
    ["DCL A ENTRY; CALL I(A); I: PROC(E); DCL E ENTRY; CALL E; END;", "A"],
    ["DCL G GENERIC(A WHEN(BIT), B OTHERWISE); CALL G(1);", "A B"],
    ["CALL PLIDUMP('T'); CALL PLISRTA; X = SUBSTR(Y, 1);", ""],
    ["DCL T LIKE ENTRY; T = 1; IF CALL THEN FETCH = 2;", ""],
    ["DCL A ENTRY; S.A = 1; EXEC SQL FETCH C INTO :X;", ""],
    ["%M: PROC; CALL A; %END; %DCL V CHAR; %V = 'B'; CALL V;", "B"],
    ["%M: PROC(X); RETURN('CALL ' || X); %END; M(A);", "?M"],
    ["EXEC SQL COMMIT -- it's done\n ; CALL A;", "A"],
  ])("%s names %s", (line, names) => expect(named(main(line))).toBe(names));

  test("includes declare entries and hold procedures, at any depth and in either direction", () => {
    const { references, missing } = stockOf({
      "P.pli": main("%INCLUDE OUTER;", "X = RATE(1);", "CALL DEEP;", "OWN: PROC; END;"),
      "OUTER.pli": indented("DCL (RATE, TAX, UNUSED) ENTRY;", "%INCLUDE INNER;"),
      "INNER.pli": indented("DEEP: PROC;", "CALL OWN;", "Y = TAX(2);", "END;"),
    });
    expect(missing).toEqual(["program RATE", "program TAX"]);
    expect(references).toContain("P.pli:2 program TAX < include INNER");
  });

  test("an undeclared name may be a procedure of an absent include, unless that is IBM's", () => {
    expect(named(main("%INCLUDE GONE;", "DCL A ENTRY;", "CALL A;", "CALL B;"))).toBe("?B A GONE");
    expect(named(main("%INCLUDE DFHAID;", "CALL B;"))).toBe("B DFHAID");
  });

  test("it may be the includer's, in a text that is written to be included", () => {
    expect(named(indented("S: PROC;", "REC.X = 1;", "CALL B;", "END;"))).toBe("?B");
    expect(named(indented("S: PROC;", "CALL B;", "END;"))).toBe("B");
  });

  test("an entry of eight characters may be linked by seven, but a CICS program is not", () => {
    const caller = main("CALL POSTCALC;", "EXEC CICS LINK PROGRAM('POSTBALC');");
    expect(stockOf({ "P.pli": caller, "POSTALC.pli": " X: PROC; END;" }).missing).toEqual(["program POSTBALC"]);
  });

  test("only external procedures, their entries and a package's exports are defined", () => {
    const { missing } = stockOf({
      "P.pli": main("CALL A; CALL B; CALL C; CALL D; CALL E; CALL F; CALL G; CALL H;"),
      "ONE.pli": indented("A: PROC;", "DO; SELECT; END; END;", "B: ENTRY;", "C: PROC; D: ENTRY; DO;", "END A;"),
      "TWO.pli": indented(
        "K: PACKAGE EXPORTS(E, X EXT('F'));",
        "E: PROC; END;",
        "X: PROC; END;",
        "G: PROC; END;",
        "END;",
      ),
      "THREE.pli": indented("K: PACKAGE;", "%INCLUDE PART;", "END;"),
      "PART.pli": " H: PROC; END;",
    });
    expect(missing).toEqual(["program C", "program D", "program G"]);
  });
});

describe("commands", () => {
  const link = "EXEC CICS LINK PROGRAM(V);";

  test.each([
    [["EXEC CICS SEND MAP('M');", "EXEC CICS RETURN TRANSID('T');"], "M T"],
    [["DCL V CHAR(8) VALUE('A');", link], "A"],
    [["DCL (V, W) CHAR(8) INIT(' ');", "IF X THEN V = 'A'; ELSE V = W;", "W = 'B';", link], "A B"],
    [["DCL V CHAR(8) INIT('NONE');", "V = 'A';", "IF X THEN DO;", link, "END;"], "A"],
    [["DCL T(2) CHAR(8) INIT('A', 'B');", "EXEC CICS XCTL PROGRAM(T(I));"], "A B"],
    [["DCL 1 S, 2 V CHAR INIT('A'), 1 T, 2 V CHAR INIT('B');", "EXEC CICS LINK PROGRAM(T.V);"], "B"],
    [["DCL V CHAR(8) INIT('A');", "SUBSTR(V, 2) = X;", link], "?V A"],
    [["DCL V CHAR(8) INIT('A');", "EXEC SQL SELECT N INTO :V FROM T;", link], "?V A"],
    [["DCL V CHAR(8) INIT('A');", "CALL I(V);", link, "I: PROC(X); END;"], "?V A"],
    [["DCL 1 S, 2 V CHAR(8) INIT('A');", "READ FILE(F) INTO(S);", link], "?V A"],
    [["DCL 1 S BASED(Q), 2 V CHAR(8);", "IF X THEN V = 'A';", link], "?V A"],
    [["DCL V CHAR(8);", link], "?V"],
    [["DCL V CHAR(8) INIT('B');", "EXEC DLI SCHD PSB(A);", "EXEC DLI SCHD PSB((V));"], "A B"],
  ])("%j names %s", (lines, names) => expect(named(main(...lines))).toBe(names));

  test("a variable is followed across includes, and says how the name was found", () => {
    const { references, unresolved } = stockOf({
      "P.pli": main("%INCLUDE NAMES;", "%INCLUDE GO;"),
      "NAMES.pli": " DCL V CHAR(8) INIT('A');",
      "GO.pli": ` ${link}`,
    });
    expect([references.at(-1), unresolved]).toEqual(["P.pli:3 program A < V in GO", []]);
  });

  test("a mapset that is loaded as a program is missing once", () => {
    const lines = main("EXEC CICS LOAD PROGRAM('S');", "EXEC CICS SEND MAP('M') MAPSET('S');");
    expect(stockOf({ "P.pli": lines }).missing).toEqual(["mapset S"]);
  });
});

describe("margins", () => {
  const split = main("CALL", "A;", "%INCLUDE", "DFHAID;");

  test.each([
    ["numbered", (line, at) => `${line.padEnd(72)}PAY0${1000 + at}`],
    ["shifted left", (line, at) => `${line.padEnd(60 + at)}0000${1000 + at}`],
    ["shifted right", (line, at) => `${line.padEnd(73 + at)}0000${1000 + at}`],
    ["numbered in front", (line, at) => `0000${1000 + at}${line}`],
    ["tagged", (line) => `${line.padEnd(72)}MAY'01`],
    ["with control characters", (line, at) => "10-+"[at % 4] + line.trim()],
    ["without a right margin", (line) => line.padStart(95)],
  ])("lines that are %s", (_, written) => expect(named(split.map(written))).toBe("A DFHAID"));

  test("a PROCESS statement sets them", () => {
    expect(named(["*PROCESS MARGINS(3,30);", ...main("CALL A;").map((line) => `X${line.padEnd(29)}CALL B;`)])).toBe(
      "A",
    );
  });

  test("a literal goes on from the right margin to the left", () => {
    expect(named(main("EXEC CICS LINK PROGRAM('AB".padStart(71), "CD');"))).toBe("ABCD");
  });
});

test.each(["'", "/*", "IF ( THEN ", "(", "DO;", "A."])("endless %s does not hide what came before", (piece) => {
  const scan = scanMember(` %INCLUDE A; X = ${piece.repeat(50_001)}`, "pli");
  expect(scan.references).toMatchObject([{ name: "A" }]);
});

test("a comment or a literal that never ends leaves the member not scanned whole", () => {
  expect([" /* A", " X = 'A;", " X = 'A';"].map((text) => scanMember(text, "pli").whole)).toEqual([false, false, true]);
});

test("whatever statements come before an include, it is found", () => {
  const words = `A B 1 2 'X' ( ) , ; ; : = . -> % DCL ENTRY GENERIC INIT EXT PROC PACKAGE EXPORTS END DO IF THEN WHEN ON
    CALL FETCH TITLE EXEC CICS LINK PROGRAM SQL INTO DLI SCHD PSB INSCAN REPLACE SUBSTR`.split(/\s+/);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 40, size: "max" }), (some) => {
      const { references } = scanMember(indented(...some, ";", "%END;", "%INCLUDE LAST;").join("\n"), "pli");
      expect(references.at(-1)).toMatchObject({ kind: "copybook", name: "LAST", line: some.length + 3 });
    }),
    { seed: 7, numRuns: 1000 },
  );
});
