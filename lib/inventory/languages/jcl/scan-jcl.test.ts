import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { stockOf } from "@/lib/testing/stock";

const JOB = "//J JOB";
const job = (lines, others = {}) => stockOf({ "J.jcl": [JOB, ...lines], ...others });
const found = (...lines) => job(lines).references.map((each) => each.slice("J.jcl:".length));

describe("statements", () => {
  test("comments and data hold no names", () => {
    expect(
      found(
        "//* EXEC NOTE",
        "//B EXEC P1,X=1  PGM=COMMENT",
        "//C EXEC PARM='A, PGM=B',",
        "//* between",
        "//   PGM=REAL",
        "//  include member=inc",
        "//IN DD DATA,",
        "//  DLM=$$",
        "/*",
        "//X EXEC PGM=DATA",
        "$$",
        "//  IF (RC = 0) THEN IT'S GOOD",
        "//  EXEC PGM=THEN,",
        "//  EXEC PGM=STRAY",
        "//  ELSE DON'T",
        `${"//  EXEC PGM=LAST".padStart(17).replace("  ", " ".repeat(56))}X00000100`,
      ),
    ).toEqual([
      "3 procedure P1",
      "7 include INC",
      "6 program REAL",
      "14 program THEN",
      "15 program STRAY",
      "17 program LAST",
    ]);
  });

  test("a null statement ends a job, and its symbols end with it", () => {
    expect(found("// SET P=A", "//", "//OLD EXEC PGM=OLD", JOB, "// EXEC PGM=&P")).toEqual(["6 program ?&P"]);
  });

  test("data that swallows statements to the end leaves the member not fully scanned", () => {
    expect(scanMember("// EXEC PGM=A\n//I DD *,DLM=$$\n// EXEC PGM=B", "jcl-job").whole).toBe(false);
  });

  test("a job that is given to the internal reader is read too", () => {
    const copy = ["// EXEC PGM=IEBGENER", "//SYSUT1 DD DATA", JOB, "// EXEC PGM=NEXT", "/*"];
    expect(job([...copy, "//SYSUT2 DD SYSOUT=(A,INTRDR)"]).references).toContain("J.jcl:5 program NEXT");
    expect(job([...copy, "//SYSUT2 DD SYSOUT=A"]).missing).toEqual([]);
  });

  test.each([
    [`${JOB}\n// EXEC PGM=A`, "jcl-procedure", [], "job"],
    ["//P PROC\n// EXEC PGM=A", "jcl-job", ["procedure"], undefined],
    ["// JCLLIB ORDER=A.B", "jcl-job", ["include"], undefined],
    [" SORT FIELDS=COPY", "jcl-job", ["include", "control-card"], undefined],
  ])("the text says what a member can be: %j", (text, content, roles, runs) => {
    expect(scanMember(text, content)).toMatchObject({ roles, runs });
  });
});

describe("symbols", () => {
  test("have the value of the last SET", () => {
    expect(
      found(
        "// SET A=GL,B=&A.X",
        "// EXEC PGM=&B",
        "// SET A='AR'",
        "// EXEC PGM=&A.POST",
        "// SET A=",
        "// EXEC PGM=&A",
      ),
    ).toEqual(["3 program GLX < &B", "5 program ARPOST < &A", "7 program ?&A < &A"]);
  });

  test("are filled in between quotes only where JCL does", () => {
    expect(
      found("// SET A=PAY,B='&A'", "// EXEC PGM=IRXJCL,COND=(0,NE),PARM='&A 1'", "// EXEC PGM=&B").slice(1),
    ).toEqual(["3 program PAY < &A", "4 program ?&A < &B"]);
  });

  test("are filled into data that asks for it", () => {
    const step = (dd) => ["// EXEC PGM=IKJEFT01", `//SYSTSIN DD ${dd}`, " RUN PROGRAM(&P)"];
    const { missing, unresolved } = job(["// SET P=PAY", ...step("*,SYMBOLS=JCLONLY"), ...step("*")]);
    expect({ missing, unresolved }).toEqual({ missing: ["program PAY"], unresolved: ["program &P"] });
  });

  // biome-ignore lint/suspicious/noTemplateCurlyInString: a template's placeholder
  test.each(["%%PGM", "<MY PGM>", "@PGM@", "{{ PGM }}", "${PGM}", "&SYSUID", "XXXXXXXX"])(
    "%s is unresolved",
    (name) => {
      expect(found(`// EXEC PGM=${name}`)).toEqual([`2 program ?${name}`]);
    },
  );
});

describe("procedures", () => {
  const RUN = [
    "//RUN PROC PROG=DAILY,CARD=",
    "//A EXEC PGM=&PROG",
    "//SYSIN DD DSN=&HLQ..CNTL(FIXED)",
    "//B EXEC PGM=OWN",
  ];

  test("a caller reports what depends on it, and the procedure the rest", () => {
    expect(job(["// EXEC RUN", "// EXEC PROC=RUN,", "//  PROG=YEARLY"], { "RUN.prc": RUN }).references).toEqual([
      "J.jcl:2 procedure RUN",
      "J.jcl:3 procedure RUN",
      "J.jcl:2 program DAILY < &PROG in RUN",
      "J.jcl:3 program YEARLY < &PROG in RUN",
      "RUN.prc:3 control-card FIXED",
      "RUN.prc:4 program OWN",
    ]);
  });

  test("a default counts only if it is left, or if nothing calls the procedure", () => {
    expect(job(["// EXEC RUN,PROG=X"], { "RUN.prc": RUN }).missing).not.toContain("program DAILY");
    expect(stockOf({ "RUN.prc": RUN }).missing).toContain("program DAILY");
    expect(job(["// SET PROG=SET", "// EXEC RUN"], { "RUN.prc": RUN }).missing).toContain("program DAILY");
  });

  test("a default that only holds a place is unresolved", () => {
    const { missing, unresolved } = stockOf({
      "P.prc": ["//P PROC A=,B=TEMPNAME", "// EXEC PGM=X&A", "// EXEC PGM=&B"],
    });
    expect({ missing, unresolved }).toEqual({ missing: [], unresolved: ["program &B", "program X&A"] });
  });

  test("an in-stream procedure's names stand at their own lines, or at the call that settles them", () => {
    expect(found(...RUN, "// PEND  THAT'S ALL", "// EXEC RUN,PROG=ONE", "// EXEC RUN,PROG=TWO").sort()).toEqual([
      "4 control-card FIXED",
      "5 program OWN",
      "7 program ONE < &PROG in RUN",
      "8 program TWO < &PROG in RUN",
    ]);
  });

  test("symbols reach nested procedures", () => {
    const { references } = job(["// SET ENV=P", "// EXEC OUTER,APP=GL"], {
      "OUTER.prc": ["//OUTER PROC", "// EXEC INNER,PROG=&APP.RUN", "// EXEC INNER,PROG=FIXED"],
      "INNER.prc": ["//INNER PROC PROG=", "// EXEC PGM=&PROG", "// EXEC PGM=LOG&ENV"],
    });
    expect(references.filter((each) => each.includes("program"))).toEqual([
      "J.jcl:3 program GLRUN < &PROG in INNER",
      "J.jcl:3 program LOGP < &ENV in INNER",
      "OUTER.prc:3 program FIXED < &PROG in INNER",
    ]);
  });

  test("overrides replace and add DD statements and parameters", () => {
    const P = [
      "//P PROC",
      "//A EXEC PGM=SORT",
      "//SYSIN DD DSN=L.CNTL(&ONE)",
      "//  DD DSN=L.CNTL(&TWO)",
      "//B EXEC PGM=DFSRRC00,PARM='DLI,&ONE'",
      "//C EXEC PGM=IKJEFT01",
    ];
    expect(
      job(
        [
          "// EXEC P,ONE=KEPT,TWO=GONE,PARM.B='BMP,PGM,PSB'",
          "//SYSIN DD DISP=SHR",
          "//  DD DSN=L.CNTL(SECOND)",
          "//  DD DSN=L.CNTL(THIRD)",
          "//C.SYSTSIN DD *",
          " RUN PROGRAM(ADDED)",
        ],
        { "P.prc": P },
      ).missing,
    ).toEqual([
      "control-card KEPT",
      "control-card SECOND",
      "control-card THIRD",
      "program ADDED",
      "program PGM",
      "psb PSB",
    ]);
  });

  test("a job does not stand in for the procedure of its name", () => {
    expect(stockOf({ "PAY.jcl": [JOB, "// EXEC PAY"] }).missing).toEqual(["procedure PAY"]);
    expect(stockOf({ "PAY.jcl": "// EXEC PAY" }).missing).toEqual(["procedure PAY"]);
  });

  test("procedures that call each other come to an end, and are not called complete", () => {
    const calls = (name) => ["// PROC", ...Array(8).fill(`// EXEC ${name}`)];
    expect(job(["// EXEC A"], { "A.prc": calls("B"), "B.prc": calls("A") }).completeness.verdict).toBe("unknown");
  });
});

describe("include groups", () => {
  test("set symbols for the procedures after them", () => {
    const others = { "VARS.inc": "// SET PROG=PAY", "P.prc": "// EXEC PGM=&PROG" };
    expect(job(["// INCLUDE MEMBER=VARS", "// EXEC P"], others)).toMatchObject({
      missing: ["program PAY"],
      unresolved: [],
    });
  });

  test("may be chosen by a procedure's caller", () => {
    const others = { "VARSP.inc": "// SET PROG=PAY", "P.prc": ["// INCLUDE MEMBER=VARS&ENV", "// EXEC PGM=&PROG"] };
    expect(job(["// EXEC P,ENV=P"], others)).toMatchObject({ missing: ["program PAY"], unresolved: [] });
  });

  test("give DD statements to the step or the procedure before them", () => {
    const others = { "DDS.inc": "//SYSIN DD DSN=L.SRC(X)", "P.prc": "// EXEC PGM=SORT" };
    expect(job(["// EXEC PGM=IGYCRCTL", "// INCLUDE MEMBER=DDS"], others).missing).toEqual(["program X"]);
    expect(job(["// EXEC P", "// INCLUDE MEMBER=DDS"], others).missing).toEqual(["control-card X"]);
  });
});

test("any text is scanned to its end, and every reference has a line of it", () => {
  const word = fc.constantFrom(
    ..."\n//|\n// EXEC |\n//P PROC |\n// PEND|\n// SET |\n//SYSTSIN DD |\n//SYSLIN DD |\n//A.SYSIN DD |\n// INCLUDE MEMBER=|\n".split(
      "|",
    ),
    ..."PGM=|IKJEFT01|IEWL|DFSRRC00|DFHCSDUP|PARM=|DLI|DSN=|DDNAME=|DATA|DLM=|SYMBOLS=|P|A=|&A|*|'|(|)|,|.| |-".split(
      "|",
    ),
    ...[" RUN PROGRAM(", " INCLUDE L(", " NAME ", " DEFINE PROGRAM(", " ISPSTART CMD("],
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 120, size: "max" }), (words) => {
      const text = words.join("");
      const lines = text.split("\n").length;
      const { references } = scanMember(text, "jcl-job");
      expect(references.filter(({ name, line }) => name === "" || line < 1 || line > lines)).toEqual([]);
    }),
    { seed: 1964, numRuns: 600 },
  );
});
