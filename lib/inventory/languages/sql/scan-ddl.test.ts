import fc from "fast-check";
import { expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { stockOf } from "@/lib/testing/stock";

const found = (...lines) => stockOf({ "A.sql": lines }).references.map((each) => each.slice(6));

test("an external routine needs its program", () => {
  expect(
    found(
      "CREATE PROCEDURE SHOP.PRICE (IN LANGUAGE CHAR(2)) -- EXTERNAL NAME OLD",
      "  EXTERNAL NAME 'PRICER' LANGUAGE COBOL;",
      "create function shop.tax (decimal) returns decimal no external action",
      `${"  language pli external name".padEnd(72)}00000400`,
      "  taxer#",
      "CREATE PROCEDURE SHOP.STOCK () LANGUAGE COBOL EXTERNAL;",
      "ALTER PROCEDURE SHOP.PRICE EXTERNAL NAME &MODULE;",
    ),
  ).toEqual(["2 program PRICER", "5 program TAXER#", "6 program STOCK", "7 program ?&MODULE"]);
});

test.each([
  "CREATE PROCEDURE A () EXTERNAL NAME 'Pricer' LANGUAGE JAVA;",
  "CREATE PROCEDURE A () LANGUAGE SQL EXTERNAL NAME A1 BEGIN END;",
  "CREATE FUNCTION A () RETURNS INT NO EXTERNAL ACTION RETURN 1;",
  "CREATE FUNCTION A () RETURNS INT LANGUAGE C EXTERNAL NAME 'shop!price';",
  "CREATE TABLE A (EXTERNAL NAME); /* CREATE PROCEDURE B EXTERNAL NAME B; */",
])("no program in %s", (text) => {
  expect(found(text)).toEqual([]);
});

test("an unclosed literal leaves the text not scanned whole", () => {
  expect(scanMember(`EXTERNAL '${"A".repeat(9_000_000)}`, "sql-ddl").whole).toBe(false);
});

test("cards and DDL alone are no source to check", () => {
  expect(stockOf({ "A.sql": "DROP TABLE A;", "B.ctl": " OPTION COPY" }).completeness.verdict).toBe("unknown");
});

test("any text is scanned, and each reference has a line of it", () => {
  const word = fc.constantFrom(..."CREATE PROCEDURE EXTERNAL NAME A ' \" ( ) . ; -- /* */ \n".split(" "));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 60, size: "max" }), (words) => {
      const text = words.join(" ");
      for (const { line } of scanMember(text, "sql-ddl").references)
        expect(line).toBeLessThanOrEqual(text.split("\n").length);
    }),
    { seed: 1983, numRuns: 500 },
  );
});
