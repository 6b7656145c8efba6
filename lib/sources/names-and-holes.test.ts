import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Header } from "tar";
import { expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { zipOf } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";

const blocks = (bytes) => Buffer.concat([Buffer.from(bytes)], Math.ceil(bytes.length / 512) * 512);
function entry(path, data, type = "File") {
  const header = new Header({ path, type, size: data.length, mode: 0o644, mtime: new Date(0) });
  header.encode();
  return [header.block, blocks(data)];
}
const pax = (keys) =>
  entry(
    "x",
    Object.entries(keys)
      .map(([key, value]) => `${key.length + value.length + 5} ${key}=${value}\n`)
      .join(""),
    "ExtendedHeader",
  );
const tar = (...entries) =>
  join(scratch({ "in.tar": Buffer.concat([...entries.flat(), Buffer.alloc(1024)]) }), "in.tar");

test("names in Shift JIS or a Western page stay apart, and keep their extension", async () => {
  const names = { 給与表: "8b8b975e955c", ア: "8341", ヂ: "8361", bâtiment: "628374696d656e74", Büro: "4281726f" };
  const raw = (name) => Buffer.concat([Buffer.from(names[name] ?? "", "hex"), Buffer.from(".cpy")]);
  const zip = await zipOf(Object.fromEntries(Object.keys(names).map((name) => [name, "       01 A PIC X.\n"])), {
    encodeText: (name) => (name ? new Uint8Array(raw(name)) : undefined),
  });
  const { members } = await extracted(join(scratch({ "in.zip": zip }), "in.zip"));
  expect(members.map(({ name }) => name)).toEqual(Object.keys(names));

  const long = (name) => [
    ...entry("././@LongLink", Buffer.from(name, "latin1"), "NextFileHasLongPath"),
    ...entry("n", "x"),
  ];
  expect(Object.keys((await extracted(tar(long("Bär.cpy"), long("Bör.cpy")))).files)).toEqual(["Bär.cpy", "Bör.cpy"]);
});

test("a sparse file comes out whole under its true name, or is refused", async () => {
  const keys = { "GNU.sparse.name": "keys.dat", "GNU.sparse.realsize": "1000" };
  const stored = (list) => entry("GNUSparseFile.0/keys.dat", Buffer.concat([blocks(list), Buffer.from("abcde")]));
  const whole = Buffer.alloc(1000).fill("abc", 10, 13).fill("de", 700, 702);
  for (const input of [
    tar(pax(keys), stored("2\n10\n3\n700\n2\n")),
    tar(pax({ ...keys, "GNU.sparse.map": "10,3,700,2" }), entry("other", "abcde")),
  ])
    expect(readFileSync(join((await extracted(input)).out, "keys.dat"))).toEqual(whole);
  await expect(extracted(tar(pax(keys), stored("2\n10\n3\n5\n2\n")))).rejects.toMatchObject({
    code: "DAMAGED_ARCHIVE",
  });
  await expect(extracted(tar(pax({ "GNU.sparse.offset": "10" }), entry("a", "abc")))).rejects.toMatchObject({
    code: "UNSUPPORTED_ARCHIVE",
  });
});
