import fc from "fast-check";
import { expect, test } from "vitest";
import { classify, startsAs } from "@/lib/inventory/classify";
import { usualOpening, usualStart } from "./openings";

/** Mostly the first list's, so that many texts go by the book and many only nearly do. */
const mostly = (usual, odd) =>
  fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) });
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const gap = mostly([" ", "   "], ["", "\t", " ".repeat(45), " ".repeat(58)]);
const name = mostly(["PAY", "Pay-1", "COMP", "VALUE", "PIC"], ["1", "", "-", ":TAG:", "A.B", "A{", "the"]);
const rest = mostly(["", "."], [";", " {", " *> note", " and you will have the rest of this here", " $HASP100 "]);

const card = (code) =>
  fc
    .tuple(code, mostly([0, 0, 72], [65, 71, 73, 190]), mostly(["\n"], ["\r\n", "\r", "\f", "", "\n\n", "é\n"]))
    .chain(([text, width, end]) =>
      mostly([width ? "00000100" : ""], ["PAY00120", "1", ";", "X"]).map((tail) => text.padEnd(width) + tail + end),
    );

const clause = mostly(
  ["PIC X(4)", "pic x", "PIC -9", "PICTURE S9", "COMP PIC S9(4)", "REDEFINES A", "VALUE 'A'", "VALUE 1"],
  ["PIC", "PIC ", "PICX", "PIC Q", "REDEFINES", "VALUE", "VALUE X", "COMP"],
);
const level = mostly(["01", "05", "49", "77", "88"], ["00", "5", "50", "78", "005"]);
const cobol = joined(
  mostly(["       ", "000100 ", "           "], ["", "      ", "  0100 ", "CHG001 ", "      -", "      D", "      /"]),
  fc.oneof(
    { weight: 5, arbitrary: joined(level, gap, name, gap, clause, rest) },
    joined(level, gap, name, mostly(["."], ["", " .", ".."])),
    joined(mostly(["IDENTIFICATION", "id"], ["IDENT", "DATA"]), gap, mostly(["DIVISION."], ["DIVISION", "DIVISIONS."])),
    joined(
      mostly(["CBL", "process"], ["PROC"]),
      gap,
      mostly(["SQL", "CICS('SP'),X"], ["SQL1 x", "(", "A-B", "A,{", ""]),
    ),
    mostly([""], ["MOVE A TO B", "DCL A CHAR(1);", "* note"]),
  ),
);
const cobolComment = joined(mostly(["      *", "000100*"], ["*", "     *", "       *"]), rest);
const jcl = joined(
  mostly(["//"], ["/", "// ", ""]),
  name,
  gap,
  mostly(["JOB", "JOB", "EXEC", "JCLLIB", "PROC", "DD"], ["job", "Job", "JOBS", "exec"]),
  gap,
  mostly(
    ["(1),'A'", "'x y'", ",a", "A1,b", "A1", "", "PGM=A", "ORDER=A"],
    ["pgm=a", "order=a", "ABCDEFGHIJ", "1 ", "a", "A=b", "=A,b", "Ab", "A b", "@a@"],
  ),
  rest,
);
const jclComment = joined(mostly(["//*", "//* ", "//*A JOB (1)"], ["/*", "//"]), rest);
const lines = (line, minLength, maxLength) => fc.array(card(line), { minLength, maxLength }).map((all) => all.join(""));

const text = fc.oneof(
  joined(lines(cobolComment, 0, 2), lines(fc.oneof({ weight: 6, arbitrary: cobol }, cobolComment), 1, 6)),
  joined(lines(jclComment, 0, 2), lines(jcl, 1, 3)),
);

test("a short cut gives nothing that the readers would not", () => {
  const taken = { "cobol-program": 0, "cobol-copybook": 0, "jcl-job": 0 };
  fc.assert(
    fc.property(text, (each) => {
      const bytes = Buffer.from(each);
      const [start, content] = [usualStart(bytes), usualOpening(bytes)];
      if (start) expect(startsAs(start, bytes)).toBe(true);
      if (!content) return;
      taken[content]++;
      expect(classify(bytes)).toEqual({ content, plain: true, unsettled: false });
    }),
    { seed: 1964, numRuns: 10_000 },
  );
  expect(Math.min(...Object.values(taken))).toBeGreaterThan(50);
});

test("what an earlier text left in the kernel is not read", () => {
  const job = Buffer.from("//PAY JOB (1)\n");
  expect([job, job.subarray(0, 7), job.subarray(0, 0)].map(usualOpening)).toEqual(["jcl-job", undefined, undefined]);
});
