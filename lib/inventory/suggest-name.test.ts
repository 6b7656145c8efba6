import { expect, test } from "vitest";
import { suggestApplicationName } from "./suggest-name";

const items = (...names) => names.map((name) => ({ name: name.replace("/", ""), folder: name.endsWith("/") }));

test.each([
  [["payroll_2026-12-01.zip"], "payroll"],
  [["card-demo-main.tar.gz"], "card-demo"],
  [["Claims v1.2 export/"], "Claims v1.2"],
  [["PAY.COBOL.txt", "PAY.COPYLIB.txt", "pay.JCL.xmi"], "PAY"],
  [["a.zip", "b.zip"], "Application 1"],
  [["src/"], "Application 1"],
])("%j gives %s", (names, name) => expect(suggestApplicationName(items(...names))).toBe(name));

test("a name leads to the application that has it, unless it says nothing", () => {
  expect(suggestApplicationName(items("CARD_DEMO_20270101.zip"), ["Card Demo"])).toBe("Card Demo");
  expect(suggestApplicationName(items("source.zip"), ["Application 1", "source"])).toBe("Application 2");
});

test("a wrapper that is named for the occasion gives way to the folder in it", () => {
  const wrapper = { name: "Dec delivery", folder: true, files: [{ path: "Dec delivery/payroll_2026-12-01/A" }] };
  expect(suggestApplicationName([wrapper], ["Payroll"])).toBe("Payroll");
});
