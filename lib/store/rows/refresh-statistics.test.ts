import { expect, test } from "vitest";
import { db } from "@/lib/db/database";
import { delivered, freshConsole } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { POSTGRESQL } from "@/lib/testing/postgresql";

const MEMBERS = 2000;

test.runIf(POSTGRESQL)("PostgreSQL's planner knows of a large extraction that came after its statistics", async () => {
  await freshConsole();
  const members = Array.from({ length: MEMBERS }, (_, index) => [
    `M${index}`,
    [`           COPY M${(index + 1) % MEMBERS}.`],
  ]);
  const files = { "L.COPYX": punched(Object.fromEntries(members)) };
  await delivered(files);
  await db().$executeRaw`ANALYZE`;
  const { extractionId } = await delivered(files);
  for (const table of ["Member", "Reference", "Provider"]) {
    const query = `EXPLAIN SELECT FROM ONLY "${table}" WHERE "extractionId" = ${extractionId}`;
    expect((await db().$queryRawUnsafe(query))[0]["QUERY PLAN"]).toContain(`rows=${MEMBERS} `);
  }
});
