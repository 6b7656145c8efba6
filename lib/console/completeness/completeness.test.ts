import { beforeEach, expect, test } from "vitest";
import { searchText } from "@/lib/console/review/search-text";
import { getVerdict } from "@/lib/console/workflow/get-verdict";
import { delivered, freshConsole } from "@/lib/testing/console";
import { program } from "@/lib/testing/fixtures";
import { markExternal, setVendorPatterns } from "./expectations";
import { getCompleteness } from "./get-completeness";

beforeEach(async () => void (await freshConsole()));

test("an external name holds for an application's later versions, and a vendor pattern for all", async () => {
  const files = { "P.cbl": program("P", "COPY OURS.", "CALL 'XPED1'") };
  const { applicationId } = await delivered(files);
  await markExternal({ applicationId, kind: "copybook", name: "OURS", external: true });
  await setVendorPatterns({ patterns: "xped*" });
  expect(await getCompleteness((await delivered(files, applicationId)).version)).toMatchObject({
    missing: [],
    completePrograms: 1,
  });
  expect(await getCompleteness((await delivered(files)).version)).toMatchObject({
    missing: [{ name: "OURS" }],
    completePrograms: 0,
  });
});

test("the verdict says what became missing and what was resolved", async () => {
  const main = { "P.cbl": program("P", "COPY A.", "COPY B.") };
  const { applicationId } = await delivered({ ...main, "A.cpy": "" });
  const { version } = await delivered({ ...main, "B.cpy": "" }, applicationId);
  expect(await getVerdict(version)).toMatchObject({
    outcome: "doubtful",
    missingChange: { becameMissing: [{ name: "A" }], resolved: [{ name: "B" }] },
  });
});

test("text search takes plain text, counts lines across chunks, stops at its cap and can be cancelled", async () => {
  const key = await delivered({
    "A.cpy": `x(1) and X(1)\n${"filler line\n".repeat(200_000)}last x(1)\n`,
    "notes.txt": "x(1)",
  });
  expect(await searchText({ ...key, q: "X(1)" })).toEqual({
    matches: [
      { path: "A.cpy", line: 1, text: ["", "x(1)", " and X(1)"] },
      { path: "A.cpy", line: 200_002, text: ["last ", "x(1)", ""] },
    ],
    capped: false,
  });
  expect(await searchText({ ...key, q: "filler" })).toMatchObject({ matches: { length: 500 }, capped: true });
  await expect(searchText({ ...key, q: "x", signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: "CANCELLED",
  });
});
