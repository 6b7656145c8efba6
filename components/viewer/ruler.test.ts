import { expect, test } from "vitest";
import { rulerText } from "./ruler";

test("each number ends at its column, and none touches another", () => {
  expect(rulerText(22)).toBe("----+---10----+---20--");
  const ruler = rulerText(133, [7, 72, 80]);
  const labels = [...ruler.matchAll(/\d+/g)];
  expect(ruler).toHaveLength(133);
  expect(labels.join(" ")).toBe("7 10 20 30 40 50 60 72 80 90 100 110 120 130");
  for (const { 0: label, index } of labels) expect(index + label.length).toBe(Number(label));
});
