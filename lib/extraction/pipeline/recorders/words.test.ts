import fc from "fast-check";
import { expect, test } from "vitest";
import { hashWords, wordsOf } from "./words";

test("the kernel finds the words that TypeScript does, wherever they stand", () => {
  const word = fc.string({ unit: fc.constantFrom(..."AaZz09#$@"), minLength: 1, maxLength: 11 });
  const gap = fc.string({ unit: fc.constantFrom(...' /:[`{%"?é'), minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(fc.array(fc.tuple(word, gap), { minLength: 1, size: "medium" }), (pairs) => {
      const bytes = Buffer.from(`\n${pairs.flat().slice(0, -1).join("")}`);
      const names = new Set(pairs.map(([each]) => each.slice(0, 8).toUpperCase()));
      expect(hashWords(bytes)).toHaveLength(names.size);
      expect([...new Set(wordsOf(bytes))]).toEqual([...hashWords(bytes)]);
    }),
    { seed: 1964, numRuns: 300 },
  );
});

test.each([256 * 1024, 400_000])("a text of %i bytes is read to its end", (length) => {
  const text = Buffer.from(`${"B\n".repeat(length / 2 - 1)} A`);
  expect([...new Set(wordsOf(text))]).toEqual([...hashWords(Buffer.from("B A"))]);
});

test.each([
  ["many words", Array.from({ length: 150_000 }, (_, at) => `W${at}`).join(" ")],
  ["a word that does not end", `A ${"B".repeat(600_000)}`],
])("a text that is too long for the kernel loses no word and gains none: %s", (_what, text) => {
  const bytes = Buffer.from(text);
  expect([...new Set(wordsOf(bytes))].join()).toBe(hashWords(bytes).join());
});
