import { expect, test } from "vitest";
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
