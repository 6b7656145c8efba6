import { expect, test } from "vitest";
import { program } from "@/lib/testing/fixtures";
import { stockOf } from "@/lib/testing/stock";
import { isSuppliedByIbm } from "./supplied-names";

test.each([
  [
    "program",
    "EYU9XDUT ITPENTER IFOX00 IEWBLINK DSNTIAUL DSN1COPY PLISRTA BPXWDYN",
    "EYETEST IFORMAT DSNAMES IEBAN SORTPAY",
  ],
  ["procedure", "IGYWCLG DFHYITVL ASMACL DSNUPROC DLIBATCH", "ASMACCT DSNCOPY SORTPAY"],
  ["copybook", "DFHAID SQLCA CMQV DLIUIB CEEIGZCT", "SQLCODES CMASTER"],
  ["transaction", "CESN CSMI CEMT CWXN CKTI", "CC00 CAUP CUST"],
])("of kind %s, IBM supplies %s and not %s", (kind, supplied, own) => {
  const names = `${supplied} ${own}`.split(" ");
  expect(names.filter((name) => isSuppliedByIbm({ kind, name })).join(" ")).toBe(supplied);
});

test("a delivered member is taken before IBM's of its name", () => {
  const main = program("P", "COPY SQLCA.", "EXEC SQL INCLUDE SQLDA END-EXEC.", "COPY DFHAID.", "CALL 'CEEDAYS'");
  const { providers, completeness, missing } = stockOf({
    "P.cbl": main,
    "SQLCA.cpy": "       COPY CODES.",
    "SQLDA.cpy": "       01 SQLDA PIC X.",
    "CEEDAYS.cbl": program("CEEDAYS"),
  });
  expect(providers.map(({ path }) => path)).toEqual(["SQLCA.cpy", "SQLDA.cpy", "CEEDAYS.cbl"]);
  expect(completeness.supplied.map(({ name }) => name)).toEqual(["DFHAID"]);
  expect(missing).toEqual(["copybook CODES"]);
});

test("a module is linked from a delivered program that has a name of IBM's, and not from IBM's own", () => {
  const job = ["//J JOB", "// EXEC PGM=IEWL", "//OBJ DD DSN=A.OBJ", "//SYSLIN DD *", " INCLUDE OBJ(DFHZNEP)"];
  const files = { "J.jcl": [...job, " NAME NODES(R)"], "P.cbl": program("P", "CALL 'NODES'") };
  expect(stockOf(files).missing).toEqual(["program NODES"]);
  expect(stockOf({ ...files, "DFHZNEP.cbl": program("DFHZNEP") }).missing).toEqual([]);
});
