import { setImmediate } from "node:timers/promises";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { storable } from "@/lib/db/storable";
import { Groups } from "@/lib/inventory/references/groups";
import type { Needed } from "@/lib/inventory/references/inventory";
import { keyOf, type Named } from "@/lib/inventory/references/reference";
import { firstUses, type Use, type WithUses } from "./uses";

/** These bound the work of one query, during which SQLite holds the thread. */
const NAMES_A_QUERY = 500;
const USERS_A_QUERY = 5000;

type Row = Named & Use & { uses: number | bigint };

function* batchesOf<Need extends Needed>(needs: Need[]): Generator<Need[]> {
  let batch: Need[] = [];
  let users = 0;
  for (const need of needs) {
    if (batch.length === NAMES_A_QUERY || (batch.length > 0 && users + need.users > USERS_A_QUERY)) {
      yield batch;
      [batch, users] = [[], 0];
    }
    batch.push(need);
    users += need.users;
  }
  if (batch.length > 0) yield batch;
}

/** What `firstUses` gives, for many names in one query. */
async function readTogether<Need extends Needed>(
  extractionId: number,
  needs: Need[],
  variable: boolean,
  take: number,
): Promise<WithUses<Need>[]> {
  const wanted = variable
    ? Prisma.sql`r."variable"`
    : Prisma.sql`NOT r."variable" AND NOT (r."kind" = 'copybook' AND EXISTS (
        SELECT 1 FROM "Provider" p
        WHERE p."extractionId" = r."extractionId" AND p."kind" = r."kind" AND p."name" = r."name"
          AND coalesce(p."language", '') = coalesce(r."language", '')))`;
  const rows = await db().$queryRaw<Row[]>`
    SELECT "kind", "name", "path", "line", "via", "uses" FROM (
      SELECT r."kind", r."name", r."path", r."line", r."via",
        row_number() OVER (PARTITION BY r."name", r."kind" ORDER BY r."id") AS "place",
        count(*) OVER (PARTITION BY r."name", r."kind") AS "uses"
      FROM "Reference" r
      WHERE r."extractionId" = ${extractionId} AND r."name" IN (${Prisma.join(needs.map(({ name }) => storable(name)))}) AND ${wanted}
    ) AS "numbered" WHERE "place" <= ${take} ORDER BY "place"`;
  const byNeed = new Groups<Row>();
  for (const row of rows) byNeed.add(keyOf(row), row);
  return needs.map((need) => {
    const found = byNeed.get(keyOf({ ...need, name: storable(need.name) }));
    const usedBy = found.map(({ path, line, via }) => ({ path, line: Number(line), via }));
    return { ...need, usedBy, uses: Number(found[0]?.uses ?? 0) };
  });
}

/** Each name with its first uses, in the order given. Other requests are answered in between. */
export async function* withFirstUses<Need extends Needed>(
  extractionId: number,
  needs: Need[],
  variable: boolean,
  take: number,
): AsyncGenerator<WithUses<Need>> {
  for (const batch of batchesOf(needs)) {
    const [first] = batch;
    // For a name that thousands use, a query of its own can stop at the first few.
    if (first && batch.length === 1) yield { ...first, ...(await firstUses(extractionId, first, variable, take)) };
    else yield* await readTogether(extractionId, batch, variable, take);
    // SQLite's driver never lets the event loop turn, and frees a statement only when it does.
    await setImmediate();
  }
}
