import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "@/lib/testing/scratch";
import { PackageCheck } from "./package-check";
import { PackageOutput } from "./package-output";

function packageOf(files, folder = scratch()) {
  const output = new PackageOutput(join(folder, "draft"));
  for (const [path, bytes] of files) {
    const file = output.create(path);
    file.write(Buffer.from(bytes));
    file.close();
  }
  output.finish();
  return readFileSync(join(folder, "draft"));
}

function isIntact(bytes, step, size = bytes.length) {
  const check = new PackageCheck(size);
  for (let at = 0; at < bytes.length; at += step) check.push(bytes.subarray(at, at + step));
  return check.intact === true;
}

test("any package passes, however it is cut into chunks", () => {
  const folder = scratch();
  const files = fc.array(fc.tuple(fc.string({ unit: "grapheme", minLength: 1 }), fc.uint8Array()), { maxLength: 5 });
  fc.assert(
    fc.property(files, fc.integer({ min: 1, max: 200 }), (each, step) => isIntact(packageOf(each, folder), step)),
    { seed: 1964, numRuns: 60 },
  );
});

test("no changed bit and no cut passes", () => {
  const bytes = packageOf([
    ["A/é.cpy", "text\n"],
    ["empty", ""],
    ["B", "PK\x03\x04"],
  ]);
  for (let at = 0; at < bytes.length; at++) {
    for (let bit = 0; bit < 8; bit++) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 1 << bit;
      expect(isIntact(changed, 37), `byte ${at}, bit ${bit}`).toBe(false);
    }
    expect(isIntact(bytes.subarray(0, at), 37, bytes.length)).toBe(false);
  }
});

test("a package of more entries than a plain ZIP can count passes", () => {
  expect(isIntact(packageOf(Array.from({ length: 66_000 }, (_, name) => [String(name), ""])), 1 << 20)).toBe(true);
});
