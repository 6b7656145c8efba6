import { expect, test } from "vitest";
import { compareMembers } from "./compare";

const member = (dump, text) => {
  return { path: `${dump}/A.cpy`, name: "A", content: "cobol-copybook", dump, text, cards: text, empty: false };
};

test.each([
  ["the same text", ["1", "1"]],
  ["other texts", ["2", "3"]],
])("namesakes in renamed libraries are paired in their order, with %s", (_, [first, second]) => {
  const before = [member("PAY", "1"), member("TAX", "1")];
  const { changes } = compareMembers(before, [member("WAGES", first), member("DUTY", second)], true);
  expect(changes.map((each) => [each.before, each.after])).toEqual([
    ["PAY/A.cpy", "WAGES/A.cpy"],
    ["TAX/A.cpy", "DUTY/A.cpy"],
  ]);
});
