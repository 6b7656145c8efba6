import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { archiveKind } from "./archive-kind";
import { headersOf, packTar } from "./pack-tar";
import { tarEntries } from "./tar";

test("any files come back from their tar, under their own names", async () => {
  const part = fc
    .string({ unit: "grapheme", minLength: 1, maxLength: 60 })
    .filter((text) => !/[/\\\0:]|^\.+$/.test(text));
  const path = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("/"));
  const size = fc.oneof(fc.constantFrom(0, 511, 512, 513), fc.nat(3000));
  const files = fc.array(
    fc.tuple(
      path,
      size.chain((length) => fc.uint8Array({ minLength: length, maxLength: length })),
    ),
    { minLength: 1, maxLength: 5 },
  );
  await fc.assert(
    fc.asyncProperty(files, async (given) => {
      const tar = new Uint8Array(
        await packTar(given.map(([path, bytes]) => ({ path, file: new Blob([bytes]) }))).arrayBuffer(),
      );
      expect(archiveKind(tar)).toBe("tar");
      const read = [];
      for await (const entry of tarEntries(Readable.from([tar]), "t"))
        read.push([entry.path, new Uint8Array(await buffer(Readable.from(entry.chunks())))]);
      expect(read).toEqual(given);
    }),
    { seed: 11, numRuns: 150 },
  );
});

test("a file of more than 8 GiB keeps its size", async () => {
  const start = new Uint8Array(await new Blob(headersOf("BIG", 2 ** 34 + 1)).arrayBuffer());
  const { value } = await tarEntries(Readable.from([start]), "t")
    [Symbol.asyncIterator]()
    .next();
  expect(value).toMatchObject({ path: "BIG", size: 2 ** 34 + 1 });
});
