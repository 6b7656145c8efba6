import fc from "fast-check";
import { expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { stockOf } from "@/lib/testing/stock";

const found = (...lines) => stockOf({ "A.csd": lines }).references.map((each) => each.slice("A.csd:".length));

test("definitions name mapsets and programs, and other commands, comments and descriptions do not", () => {
  expect(
    found(
      "* DEFINE PROGRAM(NOTE)",
      " DEFINE MAPSET(M) GROUP(G)",
      " DEFINE TRANSACTION(T) DESCRIPTION(RUNS PROGRAM(X))",
      "        PROGRAM(P)",
      " DELETE PROGRAM(OLD)",
      " DEFINE TRANSACTION(U) DESCRIPTION(1) LIST ITEMS)",
      " PROGRAM(Q) DESCRIPTION(SEE (NOTE)",
      " def prog(r) group(g)",
      " ALTER TRANS(T) PROG(S)",
      " ALTER PROGRAM(GONE) STATUS(DISABLED)",
      `${" DEFINE PROGRAM(".padEnd(72)}00000100`,
      "   V)",
    ),
  ).toEqual([
    "2 mapset M",
    "4 program P < transaction T",
    "7 program Q < transaction U",
    "9 program S < transaction T",
    // These could be mapsets, so they wait for all members.
    "8 program R",
    "11 program V",
  ]);
});

test("a transaction's program knows the transaction", () => {
  const { references, defines } = scanMember(" DEFINE TRANSACTION(T) ALIAS(t2) PROGRAM(P)", "cics-csd");
  expect(references).toMatchObject([{ name: "P", transaction: "T" }]);
  expect(defines.map(({ name }) => name)).toEqual(["T", "T2"]);
});

test("other resources name programs and transactions too", () => {
  expect(
    stockOf({
      "A.csd": [
        " DEFINE TRANSACTION(OWN) PROGRAM(DFHMIRS)",
        " DEFINE URIMAP(U) PROGRAM(WEB) CONVERTER(CONV) TRANSACTION(OWN)",
        " DEFINE TDQUEUE(Q) TRANSID(PRNT)",
        " DEFINE TCPIPSERVICE(S) URM(NO) TRANSACTION(CWXN)",
        " DEFINE DB2TRAN(D) TRANSID(AB*)",
        " DEFINE PROGRAM(DFHPLT) TRANSID(MIRR)",
      ],
    }).missing,
  ).toEqual(["program CONV", "program WEB", "transaction PRNT"]);
});

test("what runs in another region or in Java needs no source, unless a group runs it here", () => {
  expect(
    stockOf({
      "A.csd": [
        " DEFINE TRANSACTION(T1) PROGRAM(AWAY) REMOTESYSTEM(AOR)",
        " DEFINE TRANSACTION(T2) PROGRAM(JAVA)",
        " DEFINE PROGRAM(JAVA) JVM(YES) JVMCLASS(a.b.C)",
        " DEFINE PROGRAM(FAR) REMOTES(AOR)",
        " DEFINE PROGRAM(BOTH) GROUP(TOR) REMOTESYSTEM(AOR)",
        " DEFINE PROGRAM(BOTH) GROUP(AOR) JVM(NO) REMOTESYSTEM()",
      ],
    }).missing,
  ).toEqual(["program BOTH"]);
});

test("a program whose source is a mapset is one, and a placeholder is unresolved", () => {
  const { references, missing, unresolved } = stockOf({
    "A.csd": [" DEFINE PROGRAM(SET)", " DEFINE PROGRAM(<APP>MAIN)", " DEFINE MAPSET(M@id@)"],
    "SET.bms": "SET DFHMSD TYPE=MAP",
    "SET.pli": " DCL 1 SETI;",
  });
  expect(references[0]).toBe("A.csd:1 mapset SET");
  expect({ missing, unresolved }).toEqual({ missing: [], unresolved: ["mapset M@ID@", "program <APP>MAIN"] });
});

test("any text is scanned to its end, and every reference has a line of it", () => {
  const word = fc.constantFrom(..." DEFINE | ALTER |PROGRAM|TRANSACTION|JVM(YES)|(|)|\n|*| |A|&".split("|"));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 100, size: "max" }), (words) => {
      const text = words.join("");
      const lines = text.split("\n").length;
      expect(scanMember(text, "cics-csd").references.filter(({ line }) => line < 1 || line > lines)).toEqual([]);
    }),
    { seed: 1969, numRuns: 500 },
  );
});
