import { beforeEach, expect, test, vi } from "vitest";
import { db } from "@/lib/db/database";
import { delivered, freshConsole } from "@/lib/testing/console";
import { program } from "@/lib/testing/fixtures";
import { getCompleteness } from "./get-completeness";
import { listNeeds, needListSchema } from "./list-uses";
import { downloadRequest } from "./request-missing";
import { firstUses } from "./uses";
import { withFirstUses } from "./with-first-uses";

beforeEach(async () => void (await freshConsole()));

test("names that are read together have the uses that each has alone", async () => {
  const { version, extractionId } = await delivered({
    "P.cbl": program("P", "COPY BOTH.", "COPY GONE.", "CALL 'GONE'", "CALL WS-NAME", "CALL WS-OTHER"),
    "R.cbl": program("R", "COPY GONE."),
    "S.cbl": program("S", "COPY GONE."),
    "Q.pli": " Q: PROC OPTIONS(MAIN);\n %INCLUDE BOTH;\n END Q;\n",
    "BOTH.cpy": "       01 BOTH.\n           05 A PIC X.\n           05 B PIC 9(4) COMP.\n           05 C PIC X.\n",
  });
  const { missing, unresolved } = await getCompleteness(version);
  expect([missing.length, unresolved.length]).toEqual([3, 2]);
  for (const needs of [missing, unresolved]) {
    const variable = needs === unresolved;
    const [together, alone] = [[], []];
    for await (const need of withFirstUses(extractionId, needs, variable, 2)) together.push(need);
    for (const need of needs) alone.push({ ...need, ...(await firstUses(extractionId, need, variable, 2)) });
    expect(together).toEqual(alone);
  }
});

test("thousands of missing names take a few queries, and the event loop turns between them", async () => {
  const copies = Array.from({ length: 2000 }, (_, index) => `COPY C${index}.`);
  const { version, extractionId, ...key } = await delivered({ "P.cbl": program("P", ...copies) });
  const alone = vi.spyOn(db().reference, "findMany");
  const { body } = await downloadRequest({ ...key, format: "csv" });
  let turns = 0;
  let turn = setImmediate(function again() {
    turns++;
    turn = setImmediate(again);
  });
  const pieces = await body.toArray();
  clearImmediate(turn);
  expect(pieces.length).toBeLessThan(5);
  const csv = Buffer.concat(pieces).toString();
  expect(csv.match(/^Copybook,C\d+,1,yes,P.cbl:\d+,C\d+\r$/gm)).toHaveLength(2000);
  expect(turns).toBeGreaterThanOrEqual(3);

  const { missing } = await getCompleteness(version);
  expect((await listNeeds(extractionId, missing, needListSchema.parse({ size: 1000 }))).rows).toHaveLength(1000);
  expect(alone).not.toHaveBeenCalled();
});
