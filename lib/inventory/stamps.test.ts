import { expect, test } from "vitest";
import { withoutStamps } from "./stamps";

test.each([
  ["PAY_20261201.txt", "PAY.txt"],
  ["PAY20261201.txt", "PAY.txt"],
  ["2026-12-01 payroll", "payroll"],
  ["payroll 01.12.2026.zip", "payroll.zip"],
  ["PAY.COBOL.D261201.T134500", "PAY.COBOL"],
  ["PAY.COBOL.D2026335", "PAY.COBOL"],
  ["pay-2026-12-01T13-45-00.xmi", "pay.xmi"],
  ["pay_2026-12", "pay"],
  ["pay_Dec2026.txt", "pay.txt"],
  ["pay-2026Q4", "pay"],
  ["PAY.UNLOAD.G0012V00", "PAY.UNLOAD"],
  ["pay (2).zip", "pay.zip"],
])("%s is %s without its stamp", (name, plain) => expect(withoutStamps(name)).toBe(plain));

test.each(["PG260101.cbl", "R0010420", "MARKET.txt", "PAY.DECODE", "LIB1.txt", "20261201", "A_999999"])(
  "%s stays",
  (name) => expect(withoutStamps(name)).toBe(name),
);
