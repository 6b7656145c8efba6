import { expect, test } from "vitest";
import { classify, misfit } from "./classify";

test.each([
  ["cobol-program", "000100* 01 A PIC X.\n000200 ID DIVISION."],
  ["cobol-program", "identification division.\nprogram-id. free."],
  ["cobol-copybook", "      * PROGRAM-ID. USER.\n           05 :P:-NAME\n              PIC X(8)."],
  ["cobol-copybook", "           PERFORM 100-READ"],
  ["cobol-copybook", "           ADD 1 TO N."],
  ["cobol-copybook", "      * NOTHING YET\n\n      * BUT COMMENTS\n"],
  [undefined, "      * A LIST\nof things"],
  ["jcl-job", "//* WHY\n//A JOB\n//SYSIN DD *\n       PROGRAM-ID. X."],
  ["jcl-job", `${"//* WHY\n".repeat(20)}//*A JOB (1),CLASS=A\n${"//S EXEC PGM=X\n".repeat(4)}`],
  ["pli", "       DCL A FIXED BIN(31);\n       DCL B CHAR(8);"],
  ["pli", ` /*\n${"* WHY\n".repeat(20)}* */\n DCL A FIXED BIN(31);`],
  ["cobol-program", `${"      * WHY\r".repeat(20)}       ID DIVISION.`],
  ["jcl-procedure", "//A PROC\n//S EXEC PGM=X"],
  ["jcl-include", "//STEPLIB DD DSN=A.B,DISP=SHR"],
  ["cics-bms", "         PRINT NOGEN\nSET1     DFHMSD TYPE=MAP"],
  ["cics-csd", " DEFINE PROGRAM(A) GROUP(B)"],
  ["ims-dbd", "         DBD   NAME=A,ACCESS=HDAM"],
  ["ims-psb", "         PCB   TYPE=DB,DBDNAME=A"],
  ["ims-mfs", "F        FMT\n         DEV   TYPE=(3270,2)"],
  ["ims-transaction", "         APPLCTN PSB=A"],
  ["assembler", "A        CSECT"],
  ["pli", " A: PROC OPTIONS(MAIN);"],
  ["rexx", "/* rexx */\nsay 1"],
  [undefined, "Please move the box to the hall."],
  [undefined, "// A comment in Java\nclass A {}"],
])("%s: %j", (content, text) => {
  expect(classify(Buffer.from(text))?.content).toBe(content);
});

test.each([
  ["cobol-copybook", "       ID DIVISION.", "cobol-program"],
  ["cobol-program", "       01  A PIC X.", "cobol-copybook"],
  ["cobol-program", "       COPY HEADER.\n       REPLACE ==A== BY ==B==.", undefined],
  ["cobol-copybook", "//A JOB (1)", "jcl-job"],
  ["cobol-copybook", " DCL A FIXED BIN(31);", "pli"],
  ["jcl-procedure", "//A JOB (1)", "jcl-job"],
  ["jcl-job", "//S EXEC PGM=X", undefined],
  ["assembler", "         DBD   NAME=A", undefined],
  ["cobol-copybook", "Some notes.", undefined],
  ["other", "//A JOB (1)", undefined],
])("in a library of %s, %j is a misfit: %s", (library, text, content) => {
  expect(misfit(Buffer.from(text), library)).toBe(content);
});
