import fc from "fast-check";
import { expect, test } from "vitest";
import { FileIndex, namesOf } from "@/lib/inventory/references/shelf";
import { SharedIndex, shareStock } from "./shared-stock";

const name = fc.oneof(fc.constantFrom("A", "a", "A.cpy", "B", "\ud800"), fc.string({ unit: "binary" }));
const file = fc.record({
  name,
  aliases: fc.array(name, { maxLength: 3 }),
  path: fc.string({ unit: "binary" }),
  content: fc.constantFrom(undefined, "cobol-copybook", "ims-transaction"),
  dumped: fc.boolean(),
  misplaced: fc.boolean(),
  offset: fc.maxSafeNat(),
  bytes: fc.maxSafeNat(),
});

test("a helping thread finds the files that the first would, in the same order, and each as one object", () => {
  fc.assert(
    fc.property(fc.array(file, { maxLength: 20 }), (files) => {
      const own = new FileIndex(files);
      const shared = new SharedIndex(shareStock(files, own.longNames));
      expect(files.map((_, number) => shared.at(number))).toEqual(files);
      for (const each of ["ABSENT", ...files.flatMap(namesOf)])
        expect(shared.named(each).map((found) => shared.numbers.get(found))).toEqual(
          own.named(each).map((found) => files.indexOf(found)),
        );
      expect(shared.numbers.size).toBe(files.length);
    }),
    { seed: 1964 },
  );
});
