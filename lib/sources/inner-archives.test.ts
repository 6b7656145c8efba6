import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { program, punched, zipOf } from "@/lib/testing/fixtures";

const DUMP = punched({ A: ["       01 A PIC X."] });

test("inner archives become folders, however they nest, and applications stay files", async () => {
  const jar = await zipOf({ "X.cbl": program("X") });
  const inner = await zipOf({ "deep/L.COPYX.gz": gzipSync(DUMP), "app.jar": jar });
  const { members, carried, codes } = await extracted({ "src.zip": await zipOf({ "in.zip": inner }) }, { auto: true });
  expect(members.map(({ path }) => path)).toEqual(["src.zip/in.zip/deep/L.COPYX.gz/L.COPYX/A.cpy"]);
  expect(carried).toEqual([{ path: "src.zip/in.zip/app.jar", bytes: jar.length }]);
  expect(codes).toEqual(Array(3).fill("ARCHIVE_OPENED"));
});

test("without detection an inner archive stays a file", async () => {
  const { members, codes } = await extracted({ "src.zip": await zipOf({ "L.COPYX": DUMP }), "P.cbl": program("P") });
  expect([members.length, codes]).toEqual([1, ["NESTED_ARCHIVE"]]);
});

test.each([
  ["cut short", async () => (await zipOf({ "L.COPYX": DUMP })).subarray(0, 70), /damaged or incomplete/],
  ["encrypted", () => zipOf({ "L.COPYX": DUMP }, { password: "x" }), /encrypted|password/],
  ["leading out of its root", () => zipOf({ "L.COPYX": DUMP, "../M.COPYX": DUMP }), /outside/],
])("one that is %s is kept whole with an error, and the rest is extracted", async (_name, make, message) => {
  const bad = await make();
  const { members, carried, findings } = await extracted({ "bad.zip": bad, "Z.COPYX": DUMP }, { auto: true });
  expect(members.map(({ path }) => path)).toEqual(["Z.COPYX/A.cpy"]);
  expect(carried).toEqual([{ path: "bad.zip", bytes: bad.length }]);
  expect(findings).toMatchObject([
    { code: "UNREADABLE_ARCHIVE", severity: "error", message: expect.stringMatching(message) },
  ]);
});

test("the limits count across all levels", async () => {
  const zip = await zipOf({
    "a.zip": await zipOf({ A: "x".repeat(6000) }),
    "b.zip": await zipOf({ B: "x".repeat(6000) }),
  });
  for (const [limit, value] of Object.entries({
    PDS_MAX_UNPACKED_BYTES: "10000",
    PDS_MAX_ENTRIES: "3",
    PDS_MAX_ARCHIVE_DEPTH: "1",
  })) {
    vi.stubEnv(limit, value);
    await expect(extracted({ "src.zip": zip }, { auto: true })).rejects.toThrow(limit);
    vi.unstubAllEnvs();
  }
});
