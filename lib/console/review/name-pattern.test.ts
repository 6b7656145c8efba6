import fc from "fast-check";
import { expect, test } from "vitest";
import { delivered, freshConsole } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { library, transmission } from "@/lib/testing/xmit";
import { getMember } from "./get-member";
import { listMembers, memberListSchema } from "./list-members";
import { nameIndexOf } from "./name-index";

const LONG = "A".repeat(60);

/** Gives a search that asks the names in memory and the database, and expects one answer. */
async function searchable() {
  await freshConsole();
  const names = ["PAY", "PAY01", "PAY02", "REPAY", "P_Y", "P%Y", "PÄY", "PAYPAY", LONG];
  const { extractionId } = await delivered({
    "L.COPYX": punched(Object.fromEntries(names.map((name) => [name, ["1"]]))),
    "X.COPYX": transmission(library({ TAX: ["1"] }, { aliases: { LEVY: "TAX" } })),
    "P𝒜Y.cbl": "1\n",
  });
  await nameIndexOf(extractionId).reading;
  async function search(q: string) {
    const list = memberListSchema.parse({ q });
    const found = await listMembers(extractionId, list);
    expect(found, q).toEqual(await listMembers(extractionId, list, true));
    return found.rows.map(({ name }) => name).sort();
  }
  return { extractionId, search };
}

test("* and ? stand for characters of a whole name or alias, and plain text for a part of one", async () => {
  const { extractionId, search } = await searchable();
  const expected = {
    pay: "PAY PAY01 PAY02 PAYPAY REPAY",
    "pay*": "PAY PAY01 PAY02 PAYPAY",
    "*pay": "PAY PAYPAY REPAY",
    "PAY0?": "PAY01 PAY02",
    "p?y": "P%Y PAY P_Y PÄY P𝒜Y",
    "p_*": "P_Y",
    "p%*": "P%Y",
    "p.*": "",
    "p\\*": "",
    "*ax": "TAX",
    "le??": "TAX",
    "pay*pay": "PAYPAY",
    [`${"*a".repeat(40)}*b`]: "",
  };
  for (const [q, names] of Object.entries(expected)) expect((await search(q)).join(" "), q).toBe(names);
  expect(await search("*")).toHaveLength(11);

  const list = memberListSchema.parse({ q: "pay0?" });
  const [first, second] = (await listMembers(extractionId, list)).rows;
  expect(await getMember(extractionId, first.path, list)).toMatchObject({ previous: undefined, next: second });
});

test("any pattern gives the same in memory as in the database", async () => {
  const { search } = await searchable();
  const patterns = fc.string({ unit: fc.constantFrom(..."***???payx_% "), maxLength: 7 });
  await fc.assert(
    fc.asyncProperty(patterns, async (q) => void (await search(q))),
    { numRuns: 300 },
  );
});
