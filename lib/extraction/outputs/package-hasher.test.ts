import { hash } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "@/lib/testing/scratch";
import { PackageHasher } from "./package-hasher";
import { PackageOutput } from "./package-output";

const PLAIN = "       MOVE A TO B\n";
const NUMBERED = "000100 MOVE A TO B\n";
const LARGE = NUMBERED.repeat(500_000);

test.each([undefined, "./dist/hasher.js", "./dist/absent.js"])(
  "files get their hashes with the thread %s",
  async (program) => {
    const hasher = new PackageHasher(program);
    const output = new PackageOutput(join(scratch(), "draft"), hasher);
    const range = (text, isText) => {
      const file = output.create("FILE");
      file.write(Buffer.from(text));
      const { offset, bytes } = file.close();
      return [offset, bytes, isText];
    };
    const sha256 = (text) => hash("sha256", text);
    expect(
      await Promise.all([
        output.hashes([range(LARGE, false), range(LARGE, true)]),
        output.hashes([range(PLAIN, true), range(NUMBERED, true), range("", true)]),
      ]),
    ).toEqual([
      [
        [sha256(LARGE), null],
        [sha256(LARGE), sha256(PLAIN.repeat(500_000))],
      ],
      [
        [sha256(PLAIN), null],
        [sha256(NUMBERED), sha256(PLAIN)],
        [sha256(""), null],
      ],
    ]);
    await expect(output.hashes([[1e9, 1, true]])).rejects.toThrow("package cannot be written");
    await hasher.close();
    output.discard();
  },
);
