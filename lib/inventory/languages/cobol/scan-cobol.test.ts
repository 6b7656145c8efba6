import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stockOf } from "@/lib/testing/stock";

const code = (lines) => lines.map((line) => `       ${line}`);
const source = (data, procedure) =>
  code(["PROGRAM-ID. P.", "DATA DIVISION.", "WORKING-STORAGE SECTION.", ...data, "PROCEDURE DIVISION.", ...procedure]);

/** The names that a program's statements give, in order, with `?` before what stays unresolved. */
function named(data, procedure, books = {}) {
  const copybooks = Object.entries(books).map(([name, lines]) => [`${name}.cpy`, code(lines)]);
  const { references } = stockOf({ "P.cbl": source(data, procedure), ...Object.fromEntries(copybooks) });
  return references
    .filter((each) => !/^\S+ copybook/.test(each))
    .map((each) => each.split(" ")[2])
    .join(" ");
}

const X = "01 X PIC X(8).";
const DEFAULT = "01 X PIC X(8) VALUE 'USUAL'.";
const TABLE = [
  "01 V.",
  "  05 PIC 99 VALUE 1.",
  "  05 PIC X(4) VALUE 'ONE'.",
  "  05 PIC S9(4) COMP VALUE 7.",
  "  05 PIC X(8) VALUE '02TWO'.",
  "01 T REDEFINES V.",
  "  05 ROW OCCURS 3.",
  "    10 N PIC 99.",
  "    10 X PIC X(4).",
  "    10 PIC S9(4) COMP.",
];

describe("an item names", () => {
  test.each([
    ["its VALUE, in any case", ["01 x pic x(8) value is", "  'a'."], ["call X"], "A"],
    [
      "each value that is moved to it, as far as it fits",
      ["01 X PIC X(3).", "01 Y PIC X(8) VALUE 'LONGER'."],
      ["IF 1 = 1 MOVE 'A' TO X ELSE MOVE Y", "TO Z X END-IF", "CALL X"],
      "A LON",
    ],
    [
      "no value that is moved to a longer name or from it",
      [DEFAULT],
      ["MOVE 'B' TO X-2 MOVE X TO Y", "CALL X"],
      "USUAL",
    ],
    [
      "the value of a condition that is set",
      [X, "88 FAST VALUE 'F1'.", "88 SLOW VALUE 'S1'."],
      ["SET FAST TO TRUE", "IF SLOW CALL X."],
      "F1",
    ],
    ["its column of a table", TABLE, ["CALL X (I)"], "ONE TWO"],
    ["one row of a table", TABLE, ["CALL X (2)"], "TWO"],
    ["what its parts spell", ["01 X.", "  05 PIC XX VALUE 'AB'.", "  05 PIC 99 VALUE 1."], ["CALL X"], "AB01"],
    [
      "its part of what is moved to its group",
      ["01 G.", "  05 Y PIC XX.", "  05 X PIC X(4)."],
      ["MOVE 'NOYES' TO G", "CALL X"],
      "YES",
    ],
    ["a constant part of its value", [DEFAULT], ["CALL X (2:3)"], "SUA"],
    [
      "what its own group's item holds",
      ["01 A.", "  05 X PIC X(8) VALUE 'INA'.", "01 B.", "  05 X PIC X(8)."],
      ["MOVE 'INB' TO X OF B", "CALL X OF A"],
      "INA",
    ],
    [
      "what a function leaves as it is",
      [DEFAULT, "01 Y PIC X(8)."],
      ["MOVE FUNCTION TRIM (X) TO Y", "CALL Y"],
      "USUAL",
    ],
    [
      "what is moved to it just before, wherever it lies",
      ["LINKAGE SECTION.", X],
      ["MOVE 'A' TO X", "DISPLAY 'GO'", "CALL X"],
      "A",
    ],
    [
      "each value of items that are moved in a circle",
      [DEFAULT, "01 Y PIC X(8) VALUE 'B'."],
      ["IF 1 = 1 MOVE X TO Y MOVE Y TO X.", "CALL X"],
      "USUAL B",
    ],
  ])("%s", (_, data, procedure, names) => expect(named(data, procedure)).toBe(names));
});

describe("an item stays unresolved", () => {
  test.each([
    ["without a declaration", [], [], "?X"],
    ["that nothing fills", [X], [], "?X"],
    ["that is only blanked", ["01 X PIC X(8) VALUE ' '."], ["MOVE SPACES TO X"], "?X"],
    ["in the linkage section", ["LINKAGE SECTION.", X], ["IF 1 = 1 MOVE 'A' TO X."], "A ?X"],
    ["that other programs share", ["01 X PIC X(8) EXTERNAL."], ["IF 1 = 1 MOVE 'A' TO X END-IF"], "A ?X"],
    ["whose group is read into", ["01 G.", "  05 X PIC X(8) VALUE 'A'."], ["IF 1 = 1 READ F INTO G."], "A ?X"],
    ["that is strung together", [DEFAULT], ["STRING 'A' Y DELIMITED SIZE INTO X END-STRING"], "?X"],
    ["that SQL fills", [DEFAULT], ["IF 1 = 1 EXEC SQL SELECT P", "INTO :X FROM T END-EXEC END-IF"], "USUAL ?X"],
    ["that CICS fills", [X], ["MOVE 'A' TO X", "EXEC CICS ASSIGN", "PROGRAM(X) END-EXEC"], "A ?X"],
    ["that another program may change", [DEFAULT], ["CALL 'ASK' USING X"], "ASK USUAL ?X"],
    ["that is changed in part", [DEFAULT], ["IF 1 = 1 MOVE N TO X (5:2)."], "?X"],
    ["that is changed under another name", [DEFAULT, "01 R REDEFINES X.", "  05 Y PIC X."], ["ACCEPT Y"], "?X"],
  ])("%s", (_, data, procedure, names) => expect(named(data, [...procedure, "CALL X."])).toBe(names));
});

describe("a VALUE", () => {
  const SETTER = ["SETTER.", "MOVE 'A' TO X."];
  test.each([
    ["both branches replace", ["IF 1 = 1 MOVE 'A' TO X ELSE MOVE 'B' TO X.", "CALL X."], "A B"],
    [
      "each WHEN replaces",
      ["EVALUATE N WHEN 1 WHEN 2 MOVE 'A' TO X", "WHEN OTHER GOBACK END-EVALUATE", "CALL X."],
      "A",
    ],
    ["a performed paragraph replaces", ["PERFORM SETTER", "CALL X", "GOBACK.", ...SETTER], "A"],
    [
      "is replaced before each PERFORM",
      ["MOVE 'A' TO X PERFORM RUN-IT", "MOVE 'B' TO X PERFORM RUN-IT", "GOBACK.", "RUN-IT.", "CALL X."],
      "A B",
    ],
  ])("is no name if %s it", (_, procedure, names) => expect(named([DEFAULT], procedure)).toBe(names));

  test.each([
    ["one branch", ["IF 1 = 1 MOVE 'A' TO X.", "CALL X."]],
    ["an EVALUATE without OTHER", ["EVALUATE N WHEN 1 MOVE 'A' TO X END-EVALUATE", "CALL X."]],
    ["a later statement", ["CALL X", "MOVE 'A' TO X."]],
    [
      "a paragraph that may be left early",
      ["PERFORM S THRU S-END", "CALL X GOBACK.", "S.", "IF 1 = 1 GO TO S-END.", "MOVE 'A' TO X.", "S-END.", "EXIT."],
    ],
    ["one of two callers", ["PERFORM RUN-IT", "MOVE 'A' TO X PERFORM RUN-IT", "GOBACK.", "RUN-IT.", "CALL X."]],
  ])("is a name if only %s replaces it", (_, procedure) => expect(named([DEFAULT], procedure)).toBe("USUAL A"));
});

describe("copybooks", () => {
  test("give values, nested and under replaced names", () => {
    const books = { OUTER: ["01 :T:-G.", "COPY INNER."], INNER: ["05 :T:-X PIC X(8) VALUE 'OLD'."] };
    expect(named(["COPY OUTER REPLACING ==:T:== BY ==WS==", "'OLD' BY 'NEW'."], ["CALL WS-X"], books)).toBe("NEW");
  });

  test("set a program's items", () => {
    expect(named([X], ["COPY SETS.", "CALL X"], { SETS: ["MOVE 'A' TO X."] })).toBe("A");
  });

  test("have their calls answered by the program that copies them, and are unresolved only without one", () => {
    const book = { "LOG.cpy": code(["CALL X."]) };
    expect(stockOf({ ...book, "P.cbl": source([DEFAULT], ["COPY LOG."]) }).references).toEqual([
      "P.cbl:6 copybook LOG",
      "P.cbl:6 program USUAL < X in copybook LOG",
    ]);
    expect(stockOf(book).references).toEqual(["LOG.cpy:1 program ?X"]);
  });

  test("may copy each other", () => {
    expect(named(["COPY A."], ["CALL X"], { A: ["COPY B."], B: [DEFAULT, "COPY A."] })).toBe("USUAL");
  });

  test("of IDMS are named after that word, and the precompiler's own are none", () => {
    const lines = ["COPY IDMS RECORD R VERSION 2.", "COPY IDMS S.", "COPY IDMS SUBSCHEMA-CTRL.", "COPY IDMS."];
    expect(stockOf({ "P.cbl": source(lines, []) }).missing).toEqual(["copybook IDMS", "copybook R", "copybook S"]);
  });
});

test("CICS names programs, mapsets and transactions through items", () => {
  const data = ["01 M PIC X(7) VALUE 'MENUSET'.", "01 T PIC X(4) VALUE 'MN01'.", DEFAULT];
  const commands = ["SEND MAP('A') MAPSET(M)", "HANDLE ABEND PROGRAM(X)", "INQUIRE PROGRAM('NO')", "RETURN TRANSID(T)"];
  expect(
    stockOf({
      "P.cbl": source(
        data,
        commands.map((each) => `EXEC CICS ${each} END-EXEC`),
      ),
    }).references,
  ).toEqual(["P.cbl:8 mapset MENUSET < M", "P.cbl:9 program USUAL < X", "P.cbl:11 transaction MN01 < T"]);
});

test("SET TO ENTRY uses a name, and only the ENTRY statement defines one", () => {
  const procedure = ["SET PTR TO", "ENTRY 'USED'", "SET PTR TO ENTRY X", "CALL PTR", "CALL 'OWN'.", "ENTRY 'OWN'."];
  const { missing, unresolved } = stockOf({ "P.cbl": source(["01 PTR PROCEDURE-POINTER.", DEFAULT], procedure) });
  expect([missing, unresolved]).toEqual([["program USED", "program USUAL"], []]);
});

describe("cards", () => {
  const missing = (...lines) => stockOf({ "P.cbl": ["       PROGRAM-ID. P.", ...lines] }).missing.join();

  test("a quote in a tag opens no literal, but one may end a literal that passes the margin", () => {
    expect(missing(`${"           COPY".padEnd(72)}MAY'01`, `${"           A.".padEnd(72)}MAY'01`)).toBe("copybook A");
    expect(missing(`${"CALL 'FAR".padStart(72)}OUT'`)).toBe("program FAROUT");
  });

  test("comments and blank lines may stand before a continuation", () => {
    expect(missing("           CALL 'AB", "      * REST", "", "      -    'CD'")).toBe("program ABCD");
  });

  test("debugging lines are code only where they are turned on", () => {
    const mode = "SOURCE-COMPUTER. Z WITH DEBUGGING MODE.";
    expect(missing(`       ${mode}`, "      D    COPY A.")).toBe("copybook A");
    expect(missing(`      *${mode}`, "      D    COPY A.")).toBe("");
  });

  test("a line that is too long to read leaves the verdict unknown", () => {
    const { completeness } = stockOf({ "P.cbl": source([], [`CALL 'P' DISPLAY '${"A''".repeat(3_000_000)}`]) });
    expect(completeness).toMatchObject({ verdict: "unknown", coverage: [{ scanned: 0, notScanned: 1 }], programs: 0 });
  });
});

test("whatever surrounds a call through an item, it is never passed over", () => {
  const word = fc.constantFrom(
    ..."01 05 88 X Y G PIC X(8) 9(99999) VALUE 'A' REDEFINES OCCURS 999 . . MOVE TO OF ( ) 1:2 IF ELSE END-IF PERFORM SET TRUE SECTION".split(
      " ",
    ),
  );
  const lines = fc.array(
    fc.array(word, { maxLength: 7 }).map((words) => words.join(" ")),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(lines, lines, (data, procedure) => {
      const { references } = stockOf({ "P.cbl": source(data, [...procedure, ". CALL X."]) });
      expect(references.filter((each) => / < X$|\?X$/.test(each))).not.toEqual([]);
    }),
    { seed: 12, numRuns: 1500 },
  );
});
