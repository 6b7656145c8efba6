import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "@/lib/testing/scratch";
import { BatchedFile } from "./batched-file";

test("writes at any place give the file that they would give one by one", () => {
  const path = join(scratch(), "file");
  const size = fc.constantFrom(0, 1, 50, 20_000, 300_000, 512 * 1024, 600_000);
  fc.assert(
    fc.property(fc.array(fc.tuple(size, size), { maxLength: 12 }), (writes) => {
      const file = new BatchedFile(openSync(path, "w"));
      const expected = Buffer.alloc(12 * 600_000);
      let end = 0;
      for (const [index, [back, length]] of writes.entries()) {
        const [bytes, position] = [Buffer.alloc(length, index + 1), Math.max(0, end - back)];
        file.write(bytes, position);
        expected.set(bytes, position);
        end = Math.max(end, position + length);
      }
      file.flush();
      closeSync(file.fd);
      expect(readFileSync(path).equals(expected.subarray(0, end))).toBe(true);
    }),
    { seed: 1964, numRuns: 100 },
  );
});
