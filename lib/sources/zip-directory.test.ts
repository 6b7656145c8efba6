import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { zipOf } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";
import { zipEntries } from "./zip";
import { zipDirectory } from "./zip-directory";
import { libraryHeaders } from "./zip-library";

afterEach(() => void vi.unstubAllEnvs());

const FILES = { "a/": "", "a/one.txt": "one".repeat(50), "ünï.txt": "", "last.txt": "last" };
const FIELDS =
  "filename directory encrypted compressionMethod compressedSize uncompressedSize signature offset externalFileAttributes";

function opened(bytes: Uint8Array) {
  const fd = openSync(join(scratch({ "d.zip": bytes }), "d.zip"), "r");
  onTestFinished(() => closeSync(fd));
  return fd;
}

async function listed(headers) {
  const all = [];
  for await (const header of headers) all.push(FIELDS.split(" ").map((field) => header[field]));
  return all;
}

const changed = (zip: Buffer, change: (zip: Buffer) => unknown) => {
  change(zip);
  return zip;
};

test.each([
  ["deflated", true, () => zipOf(FILES)],
  ["stored ZIP64", true, () => zipOf(FILES, { zip64: true, level: 0 })],
  ["from MS-DOS", true, () => zipOf(FILES, { msDosCompatible: true })],
  ["empty", true, () => zipOf({})],
  [
    "with a comment",
    true,
    async () =>
      Buffer.concat([changed(await zipOf(FILES), (zip) => zip.writeUInt16LE(2, zip.length - 2)), Buffer.from("hi")]),
  ],
  ["after a program", false, async () => Buffer.concat([Buffer.alloc(100), await zipOf(FILES)])],
  ["padded", false, async () => Buffer.concat([await zipOf(FILES), Buffer.alloc(30)])],
  ["encrypted", false, () => zipOf(FILES, { password: "x" })],
  [
    "with a name in code page 437",
    false,
    async () =>
      changed(await zipOf(FILES, { useUnicodeFileNames: false }), (zip) =>
        zip.writeUInt8(0x84, zip.lastIndexOf("last.txt")),
      ),
  ],
])("a ZIP that is %s is listed as zip.js lists it; without it: %s", async (_, inPlace, make) => {
  const fd = opened(await make());
  const directory = await zipDirectory(fd, "d.zip");
  expect(Symbol.iterator in directory).toBe(inPlace);
  expect(await listed(directory)).toEqual(await listed(libraryHeaders(fd)));
});

test.each([
  ["its end record, with no look at the directory", (zip) => zip.fill(0, zip.indexOf("PK\x01\x02"), zip.length - 22)],
  ["its directory, if the end record says fewer", (zip) => zip.writeUInt32LE(0x10001, zip.length - 14)],
])("too many entries are refused before the first, from %s", async (_, change) => {
  vi.stubEnv("PDS_MAX_ENTRIES", "3");
  const entries = zipEntries(opened(changed(await zipOf(FILES), change)), "d.zip")[Symbol.asyncIterator]();
  await expect(entries.next()).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

test("a count that the directory has no room for is damage", async () => {
  vi.stubEnv("PDS_MAX_ENTRIES", "10");
  const zip = changed(await zipOf(FILES), (bytes) => bytes.writeUInt16LE(9999, bytes.length - 12));
  await expect(listed(zipEntries(opened(zip), "d.zip"))).rejects.toMatchObject({ code: "DAMAGED_ARCHIVE" });
});
