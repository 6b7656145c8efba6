import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CONTENT_IDS } from "@/lib/inventory/contents";
import { scanMember } from "./scan-member";

const found = (content, ...lines) =>
  scanMember(lines.join("\n"), content).references.map(
    ({ kind, name, line, variable }) => `${line} ${kind} ${variable ? "?" : ""}${name}`,
  );
const cobol = (...lines) => found("cobol-program", ...lines);
const B = " ".repeat(11);

describe("COBOL", () => {
  test("COPY in its forms", () => {
    expect(
      cobol(
        `${B}copy 'a' of lib.`,
        `${B}01 X. COPY B$1 IN LIB SUPPRESS.`,
        `${B}COPY`,
        "      * between",
        `${B}  C.`,
        `\tCOPY "dir/d.cpy".`,
        "       ++INCLUDE E",
        "-INC F",
      ),
    ).toEqual(["1 copybook A", "2 copybook B$1", "5 copybook C", "6 copybook D", "7 copybook E", "8 copybook F"]);
  });

  test("comments, literals, names, pseudo-text and sequence areas hold none", () => {
    expect(
      cobol(
        "       PROGRAM-ID. P.",
        "       AUTHOR. A COPY OF THE OLD ONE,",
        `${B}SO CALL ME.`,
        "       DATA DIVISION.",
        "      *    COPY A.",
        "      D    CALL 'DEBUG'.",
        "COPY B     MOVE WS-COPY TO CALL-COUNT *> COPY C",
        `${B}DISPLAY 'IT''S A COPY D' "CALL 'E'"`,
        `${`${B}CONTINUE.`.padEnd(72)}COPY F`,
        `${B}MOVE 'A LONG TEXT`,
        "      -    ' COPY G' TO X",
        `${B}COPY H REPLACING ==X. CALL 'I'==`,
        `${B}  BY ==COPY J==.`,
        `${B}EXEC SQL CALL STORED(:X) END-EXEC`,
      ),
    ).toEqual(["12 copybook H"]);
  });

  test("a literal is a name, and a variable is not guessed at", () => {
    expect(cobol(`${B}CALL 'A ' USING X CALL WS-B`, `${B}CALL 'LONG`, "      -    'NAME'")).toEqual([
      "1 program A",
      "1 program ?WS-B",
      "2 program LONGNAME",
    ]);
  });

  test("EXEC blocks", () => {
    expect(
      cobol(
        `${B}EXEC SQL`,
        `${B} INCLUDE T END-EXEC`,
        `${B}EXEC CICS LINK COMMAREA(X) PROGRAM ('L') END-EXEC`,
        `${B}exec cics xctl program(ws-p) end-exec`,
        `${B}EXEC CICS SEND MAP('M') MAPSET('S') END-EXEC`,
        `${B}EXEC CICS RECEIVE MAP('N') END-EXEC`,
        `${B}EXEC CICS SEND TEXT FROM(X) END-EXEC`,
        `${B}EXEC DLI SCHD PSB((WS-PSB)) END-EXEC`,
      ),
    ).toEqual(["2 copybook T", "3 program L", "4 program ?WS-P", "5 mapset S", "6 mapset N", "8 psb ?WS-PSB"]);
  });

  test("free source, with CRLF", () => {
    const text = [
      "identification division.",
      "program-id. p.",
      "copy a.",
      "*> copy b.",
      `${" ".repeat(72)}call "c"`,
    ].join("\r\n");
    expect(cobol(text)).toEqual(["3 copybook A", "5 program C"]);
  });

  test("a one-line free copybook", () => {
    expect(found("cobol-copybook", "COPY INNER.")).toEqual(["1 copybook INNER"]);
  });
});

test("IMS", () => {
  const continued = `${"         PCB   TYPE=DB,     DBDNAME=REMARK".padEnd(71)}X`;
  expect(
    found(
      "ims-psb",
      "*        PCB DBDNAME=NOTE",
      continued,
      `${" ".repeat(15)}DBDNAME=A`,
      "         PCB TYPE=TP,NAME=TRAN",
      "P        PCB TYPE=GSAM,NAME=B",
    ),
  ).toEqual(["3 dbd A", "5 dbd B"]);
  expect(found("ims-transaction", "         APPLCTN PSB=P")).toEqual(["1 psb P", "1 program P"]);
});

test("any text is scanned to its end, and every reference has a line of it", () => {
  const word = fc.constantFrom(
    "COPY",
    "CALL",
    "EXEC",
    "CICS",
    "SQL",
    "INCLUDE",
    "PROGRAM-ID",
    "AUTHOR",
    "REPLACING",
    "==",
    "'",
    "(",
    ")",
    ".",
    ",",
    " ",
    " ",
    "\n",
    "\n      -",
    "\n       ",
    "\n//",
    "\t",
    "DD DATA",
    "DLM=",
    "PGM=",
    "PCB",
    "DBDNAME=",
    "DEFINE",
    "PROGRAM",
    "A",
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 200, size: "max" }), fc.constantFrom(...CONTENT_IDS), (words, content) => {
      const text = words.join("");
      expect(
        scanMember(text, content).references.filter(
          ({ name, line }) => name === "" || line < 1 || line > text.split("\n").length,
        ),
      ).toEqual([]);
    }),
    { seed: 1964, numRuns: 1500 },
  );
});

test.each([
  ["a short free copybook", "  COPY BOOK."],
  ["comments after tabs", "\t  * COPY NO.\n000100\t* COPY NO.\n\tCOPY BOOK."],
  [
    "comment entries after other words",
    "       PROGRAM-ID. A\n           IS INITIAL.\n           EJECT\n           COPY BOOK.\n       REMARKS. MAKES A COPY OF IT.",
  ],
  ["text past a sequence number", `${`${B}COPY`.padEnd(72)}PAY00010 NOTE\n${B}BOOK.`],
  ["a literal across column 72", `${"       copy".padEnd(69)}"book".`],
  [
    "double-byte text before a sequence number",
    `${`${B}05 N PIC N(6) VALUE N'日本語日本語'. COPY`.padEnd(66)}00000100\n${B}BOOK.`,
  ],
  ["cards without line ends", ["       01 A.", `${B}COPY BOOK.`].map((card) => card.padEnd(80)).join("")],
  ["NEL line ends", `       01 A.\x85${B}COPY BOOK.`],
])("COBOL with %s copies just its book", (_name, text) => {
  expect(scanMember(text, "cobol-copybook").references.map(({ name }) => name)).toEqual(["BOOK"]);
});
