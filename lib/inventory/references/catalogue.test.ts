import fc from "fast-check";
import { expect, test } from "vitest";
import { program } from "@/lib/testing/fixtures";
import { stockOf } from "@/lib/testing/stock";
import { librariesToOrder, placeIn } from "./choices";
import { Reach } from "./reach";

const copies = (...names) => names.map((name) => `       COPY ${name}.`);
const FIELD = "       01 FIELD PIC X.";

test("missing names are ranked by the programs and jobs that they block, through calls and copybooks", () => {
  const { missing } = stockOf({
    "J.jcl": ["//J JOB", "//A EXEC PGM=TOP"],
    "TOP.cbl": program("TOP", "CALL 'LOW'"),
    "LOW.cbl": program("LOW", "COPY A.", "CALL 'TOP'"),
    "A.cpy": copies("DEEP"),
    "B.cpy": copies("IDLE"),
    "C.cpy": copies("IDLE"),
  }).completeness;
  expect(missing).toEqual([
    { kind: "copybook", name: "DEEP", users: 1, blocks: { programs: 2, jobs: 1 } },
    { kind: "copybook", name: "IDLE", users: 2, blocks: { programs: 0, jobs: 0 } },
  ]);
});

test("long names fold as the compiler folds them, but two long names are not one", () => {
  const calls = ["INTERESTCALC", "DAY-DIFF", "FEE0CALC", "1STRUN", "CUSTOMER-ADD"].map((name) => `CALL '${name}'`);
  const { missing } = stockOf({
    "P.cbl": program("P", ...calls),
    "INTEREST.cbl": program("INTEREST"),
    "DAY0DIFF.cbl": program("DAY0DIFF"),
    "ASTRUN.cbl": program("ASTRUN"),
    "FEES.cbl": program("FEE-CALCULATION"),
    "DEL.cbl": program("CUSTOMER-DEL"),
  });
  expect(missing).toEqual(["program CUSTOMER-ADD"]);
});

test("a COPY name is cut to eight characters only where no copybook's is longer", () => {
  const files = { "P.cbl": program("P", "COPY CUSTOMER-REC."), "CUSTOMER.cpy": FIELD };
  expect(stockOf(files).missing).toEqual([]);
  expect(stockOf({ ...files, "ORDER-RECORD.cpy": FIELD }).missing).toEqual(["copybook CUSTOMER-REC"]);
});

test("another language's include is no copybook, and a mapset comes after the copybook that it generates", () => {
  const { missing, providers } = stockOf({
    "P.cbl": program("P", "COPY REC.", "COPY MAP."),
    "REC.pli": [" DCL 1 REC,", "   2 KEY FIXED DEC(9),", "   2 NAME CHAR(30);"],
    "MAP.bms": "MAP      DFHMSD TYPE=MAP",
    "MAP.cpy": FIELD,
  });
  expect(missing).toEqual(["copybook REC"]);
  expect(providers.map(({ path }) => path)).toEqual(["MAP.cpy", "MAP.bms"]);
});

test("the search order decides which text gives a value", () => {
  const book = (value) => `       01 X PIC X(8) VALUE '${value}'.`;
  const files = { "P.cbl": program("P", "COPY B.", "CALL X"), "prod/B.cpy": book("OLD"), "test/B.cpy": book("NEW") };
  expect(stockOf(files).missing).toEqual(["program OLD"]);
  const { missing, completeness } = stockOf(files, { searchOrder: ["test"] });
  expect(missing).toEqual(["program NEW"]);
  expect(completeness.namesakes).toEqual([{ name: "B", paths: ["test/B.cpy", "prod/B.cpy"], identical: false }]);
  expect(librariesToOrder(completeness.namesakes, ["test"])).toEqual(["test", "prod"]);
});

test("a library keeps its place under another stamp or wrapper", () => {
  const order = ["a/cpy", "b/cpy", "PAY.D261130.COPYX"];
  expect(["b/cpy", "December/b/cpy", "PAY.D261231.COPYX", "c/cpy"].map((each) => placeIn(order, each))).toEqual([
    1, 1, 2, 3,
  ]);
});

test("what a user said of one member wins over what was said of all", () => {
  const files = { "A.cbl": program("A", "CALL X"), "B.cbl": program("B", "CALL X"), "C.cbl": program("C", "CALL Y") };
  const said = (member, ...standsFor) => ({ kind: "program", name: "X", member, standsFor });
  expect(stockOf(files, { resolutions: [said("", "C", "GONE"), said("B")] }).references).toEqual([
    "A.cbl:3 program C < X, as a user said",
    "A.cbl:3 program GONE < X, as a user said",
    "C.cbl:3 program ?Y",
  ]);
});

test("a deep chain of copybooks is followed to its end", () => {
  const chain = Array.from({ length: 5000 }, (_, at) => [`C${at}.cpy`, copies(`C${at + 1}`, `GONE${at}`)]);
  const { completeness } = stockOf({ "P.cbl": program("P", "COPY C0."), ...Object.fromEntries(chain) });
  expect(completeness.missing.filter(({ blocks }) => blocks.programs === 1 && !blocks.atLeast)).toHaveLength(5001);
  expect(completeness).toMatchObject({ programs: 1, completePrograms: 0 });
});

test("what is reached is what a plain search reaches, and a chain is walked once", () => {
  const vertex = fc.nat(11);
  fc.assert(
    fc.property(
      fc.array(fc.array(vertex, { maxLength: 2 }), { minLength: 12, maxLength: 12 }),
      fc.array(vertex),
      (edges, wanted) => {
        const reach = new Reach(
          edges,
          Uint8Array.from(edges, (_, at) => Number(wanted.includes(at))),
        );
        for (const start of edges.keys()) {
          const seen = new Set([start]);
          for (const each of seen) for (const next of edges[each]) seen.add(next);
          expect([...reach.from(start).reached].sort()).toEqual(
            [...seen].filter((each) => wanted.includes(each)).sort(),
          );
        }
      },
    ),
    { seed: 3, numRuns: 500 },
  );
  const chain = new Reach(
    Array.from({ length: 1000 }, (_, at) => [at + 1]),
    new Uint8Array(1001).fill(1, 1000),
  );
  for (let start = 0; start < 1000; start++) expect([...chain.from(start).reached]).toEqual([1000]);
  expect(chain.steps).toBe(0);
});

test("a program does not hide the include of its name, and a copybook that is never taken leaves nothing unresolved", () => {
  const main = [" PAY: PROC OPTIONS(MAIN);", " %INCLUDE PAY;", " CALL HEADING;", " END;"];
  expect(
    stockOf({ "a/PAY.pli": main, "b/PAY.pli": [" DCL N FIXED;", " HEADING: PROC;", " END;"] }).completeness.verdict,
  ).toBe("complete");
  const book = "       CALL X.";
  const files = { "P.cbl": program("P", "01 X PIC X VALUE 'P'.", "COPY B."), "a/B.cpy": book, "b/B.cpy": book };
  expect(stockOf(files).unresolved).toEqual([]);
});

test("a job does not hide the procedure of its name", () => {
  const files = { "a/RUN.jcl": ["//RUN JOB", "//A EXEC RUN,P=TAX"], "b/RUN.jcl": ["//RUN PROC P=", "//B EXEC PGM=&P"] };
  expect(stockOf(files)).toMatchObject({ missing: ["program TAX"], unresolved: [] });
});

test("without a search order, one library still comes before the other for every name", () => {
  const files = Object.fromEntries(["src/A", "src/old/A", "src/old/B", "src/B"].map((path) => [`${path}.cpy`, path]));
  expect(stockOf(files).completeness.namesakes.map(({ paths }) => paths[0])).toEqual(["src/A.cpy", "src/B.cpy"]);
});
