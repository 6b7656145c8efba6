/** Texts of our own: source of every content, and what resembles it. */

const lines = (...each: string[]): string => `${each.join("\n")}\n`;

export const PROGRAM = lines(
  "       IDENTIFICATION DIVISION.",
  "       PROGRAM-ID. INVOICE.",
  "       AUTHOR. THE TEAM THAT KEEPS THE LEDGER, WHICH YOU",
  "           SHOULD ASK BEFORE YOU CHANGE THIS PROGRAM AT ALL.",
  "       DATA DIVISION.",
  "       WORKING-STORAGE SECTION.",
  "      * THE SUM SO FAR",
  "       01  WS-TOTAL PIC S9(7) COMP-3.",
  "       PROCEDURE DIVISION.",
  "           MOVE ZERO TO WS-TOTAL",
  "           GOBACK.",
);
export const JOB = lines(
  "//BILLING  JOB (1),'LEDGER',CLASS=A",
  "//RUN      EXEC PGM=INVOICE",
  "//SYSOUT   DD SYSOUT=*",
);
export const PLI = lines(" DCL 1 ORDER,", "       2 NUMBER FIXED DEC(9),", "       2 BUYER  CHAR(30);");
export const PSB = lines("         PCB   TYPE=DB,DBDNAME=ORDERS,KEYLEN=8", "         PSBGEN LANG=COBOL,PSBNAME=ORD");

export const SOURCES: [content: string, what: string, text: string][] = [
  ["cobol-program", "a program", PROGRAM],
  ["cobol-program", "compiler options first", `       CBL CICS('SP'),NODYNAM\n${PROGRAM}`],
  ["cobol-copybook", "a record", lines("       01  :P:-ORDER.", "           05  :P:-NUMBER PIC 9(9).")],
  [
    "cobol-copybook",
    "messages",
    lines("       01  MSG-1 PIC X(50) VALUE", "           'Please tell the desk that this has failed'."),
  ],
  [
    "cobol-copybook",
    "paragraphs",
    lines("       100-ADD.", "           ADD PRICE TO WS-TOTAL", "           PERFORM 200-PRINT THRU 200-EXIT."),
  ],
  [
    "cobol-copybook",
    "a DCLGEN",
    lines(
      "           EXEC SQL DECLARE ORDERS TABLE",
      "           ( NUMBER INTEGER NOT NULL",
      "           ) END-EXEC.",
      "       01  DCLORDERS.",
    ),
  ],
  ["jcl-job", "a job", JOB],
  ["jcl-job", "a job that compiles", `${JOB}//SYSIN    DD *\n${PROGRAM}/*\n`],
  ["jcl-job", "a job card left as a comment", lines("//*BILLING JOB (1),CLASS=A", "//RUN      EXEC PGM=INVOICE")],
  ["jcl-procedure", "a procedure", lines("//* BILLS", "//BILL     PROC OUT=A", "//RUN      EXEC PGM=INVOICE")],
  ["jcl-include", "symbols", lines("//         SET HLQ=PROD", "//         SET OUT=A")],
  [
    "cics-bms",
    "a mapset",
    lines(
      "         PRINT NOGEN",
      `${"ORDSET   DFHMSD TYPE=MAP,".padEnd(71)}X`,
      "               LANG=COBOL",
      "ORDMAP   DFHMDI SIZE=(24,80)",
    ),
  ],
  ["cics-csd", "resources", lines(" DELETE GROUP(ORD)", " DEFINE URIMAP(ORD) GROUP(ORD)", "        PATH(/orders/*)")],
  ["ims-dbd", "a DBD", lines("         DBD   NAME=ORDERS,ACCESS=HDAM", "         SEGM  NAME=ROOT,BYTES=80")],
  ["ims-psb", "a PSB", PSB],
  ["ims-mfs", "a format", lines("ORDF     FMT", "         DEV   TYPE=(3270,2)", "NO       DFLD  POS=(1,2),LTH=8")],
  ["ims-transaction", "stage 1", lines("         APPLCTN PSB=ORD", "         TRANSACT CODE=ORD1")],
  ["assembler", "a routine", lines("ROUND    CSECT", "         STM   14,12,12(13)", "         BR    14")],
  ["assembler", "equates", lines("R0       EQU   0", "R1       EQU   1", "R2       EQU   2")],
  ["assembler", "a macro", lines("         MACRO", "&L       FIELD &AT", "&L       DS    CL8", "         MEND")],
  [
    "assembler",
    "comments that quote COBOL",
    lines("*      01  PARM.", "*          05 A PIC X.", "*          05 B PIC X.", "PARM     DSECT"),
  ],
  ["pli", "a structure", PLI],
  ["pli", "a label on its own line", lines(" RUNDÅR:   /* ROUNDS */", "   PROC(X);", "   X = X + 1;", " END;")],
  ["pli", "a comment that quotes COBOL", ` /*\n${PROGRAM} */\n A: PROC OPTIONS(MAIN);\n END A;\n`],
  ["pli", "a comment that names REXX", lines(" /* CALLED FROM REXX */", " A: PROC OPTIONS(MAIN);", " DCL B BIT(1);")],
  ["rexx", "an exec", lines("/* REXX */", '"ALLOC F(IN) DA(ORDERS) SHR"')],
  ["rexx", "no header", lines("/* Lists orders */", "PARSE ARG DAY", "SAY 'ORDERS OF' DAY")],
];

export const DDL = lines("CREATE TABLE ORDERS", "  (NUMBER DECIMAL(9),", "   BUYER CHAR(30));");
export const DB2_DDL = lines("-- ORDERS", "CREATE TABLE ORDERS", "  (NUMBER DECIMAL(9))", "  IN SHOPDB.ORDERTS;");

export const CARDS: [what: string, text: string][] = [
  ["IDCAMS", lines("  DELETE PROD.ORDERS", "  SET MAXCC = 0", "  DEFINE CLUSTER(NAME(PROD.ORDERS))")],
  ["IDCAMS after a comment", lines(" /* Make a copy of the orders */", "  REPRO INFILE(IN) -", "    OUTFILE(OUT)")],
  ["sort", lines("* BY NUMBER", "  SORT FIELDS=(1,9,CH,A)", "  INCLUDE COND=(10,1,CH,EQ,C'A')")],
  ["ICETOOL", lines("  SELECT FROM(IN) TO(OUT) ON(1,9,CH) FIRST")],
  ["IEBCOPY", lines("  COPY OUTDD=NEW,INDD=OLD", "  SELECT MEMBER=(INVOICE)")],
  ["binder", lines("  INCLUDE SYSLIB(INVOICE)", "  ENTRY INVOICE", "  NAME INVOICE(R)")],
  ["DSN", lines(" DSN SYSTEM(DB2P)", " RUN PROGRAM(INVOICE) PLAN(SHOP)", " END")],
  ["TSO", lines(" ALLOC F(IN) DA('PROD.ORDERS') SHR", " ISPSTART CMD(%REPORT)")],
  ["a Db2 utility", lines("  LOAD DATA INDDN SYSREC LOG NO", "    INTO TABLE SHOP.ORDERS")],
];

export const LOOKALIKES: [what: string, text: string][] = [
  ["prose before a long program", `Every program here should start like this one:\n\n${PROGRAM.repeat(20)}`],
  ["prose in German", `Jedes neue Programm beginnt bei uns mit diesen Zeilen\n${PROGRAM}`],
  ["a list of things to do", lines("Move files to archive.", "Copy everything.", "Perform backup.")],
  ["Markdown", `# Billing\n\n\`\`\`\n${JOB}\`\`\`\n`],
  ["data with level numbers", lines("01 OSLO    0047", "05 BERGEN  0055", "88 BODO    0075")],
  ["a table of fields", lines("level,name,picture", "05,NUMBER,PIC 9(9)")],
  ["Java", `// exec it, then set the job\nclass A {\n  String text = """\n${PROGRAM}""";\n}\n`],
  ["Java under a banner", lines("//*************", "//* Orders", "package orders;", "import java.util.List;")],
  ["C", lines("/* REXX */", "#include <stdio.h>", "int main(void) {", "  return 0;", "}")],
  ["a shell script", `cat > billing.jcl <<'END'\n${JOB}END\n`],
  ["Python", lines("import os", "total = 0", "exit(1)")],
  ["procedural SQL", lines("DECLARE TOTAL DECIMAL(9);", "BEGIN", "  SELECT SUM(A) INTO TOTAL FROM B;", "END;")],
  ["XML", `<?xml version="1.0"?>\n<job>\n${JOB}</job>\n`],
  ["JSON", lines("{", '  "line": "01 A PIC X."', "}")],
  ["x86 assembler", lines("section .text", "SIZE equ 4", "start:", "    mov eax, SIZE")],
  ["a COBOL listing", `1PP 5655-EC6 IBM Enterprise COBOL for z/OS\n${PROGRAM.replace(/^(?=.)/gm, "   000001 ")}`],
  ["a PL/I listing", `15655-PL5  IBM(R) Enterprise PL/I for z/OS\n${PLI.repeat(9)}`],
  ["a job's log", `1         J E S 2  J O B  L O G\n${JOB.replace(/^(?=.)/gm, "        1 ")}`],
  [
    "what IDCAMS prints",
    lines("1IDCAMS  SYSTEM SERVICES     TIME: 09:00:00", "  LISTCAT LEVEL(PROD) ALL", "  LISTCAT LEVEL(TEST) ALL"),
  ],
  ["a CLIST that allocates", lines("PROC 0", "ALLOC F(IN) DA(ORDERS) SHR", "ALLOC F(OUT) DA(*)")],
  ["Oracle's loader", lines("LOAD DATA", "INFILE 'orders.csv'", "INTO TABLE ORDERS")],
  ["advice that starts as DDL does", lines("Create table of contents", "Drop index cards", "Grant all wishes")],
  ["parameters", lines("APPLID=ORDERS,", "START=INITIAL")],
  ["a CLIST", lines("PROC 0", "/* CALLS A REXX EXEC */", "IF &A = 1 THEN DO", "END")],
  ["a panel", lines(")ATTR", " % TYPE(TEXT)", ")BODY", "%COMMAND ===>_ZCMD", ")END")],
  ["SAS", lines("DATA ORDERS;", "  DO I = 1 TO 9;", "    N = I;", "  END;", "RUN;")],
  ["Natural", lines("DEFINE DATA LOCAL", "01 #A (A8)", "END-DEFINE", "MOVE 'A' TO #A", "END-IF")],
];
