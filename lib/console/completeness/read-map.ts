import { setImmediate } from "node:timers/promises";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";
import type { ApplicationMap } from "@/lib/inventory/map/application-map";
import { MapBuilder } from "@/lib/inventory/map/map-builder";
import type { Kind } from "@/lib/inventory/references/reference";
import { referencesState } from "./references-state";

/** Few enough not to hold up other requests. */
const ROWS_AT_ONCE = 20_000;
/** A comparison needs two. */
const KEPT_MAPS = 2;

const column = (name: string): Prisma.Sql => Prisma.raw(`"${name}"`);
/** A name can come from a literal, which may hold anything. */
const plain = (name: string): Prisma.Sql =>
  Prisma.sql`replace(replace(coalesce(${column(name)}, ''), ${"\n"}, ' '), ${"\t"}, ' ')`;
const WANTED = [column("path"), column("kind"), plain("name"), Prisma.sql`coalesce("language", '')`];
const VARIABLE = Prisma.sql`CASE WHEN "variable" THEN 'v' ELSE '' END`;

/** In the order of their ids. */
async function eachRow(
  table: "Member" | "Provider" | "Reference",
  extractionId: number,
  fields: Prisma.Sql[],
  take: (row: string[]) => void,
): Promise<void> {
  const [ids] = await db().$queryRaw<
    { first: unknown; last: unknown }[]
  >`SELECT min("id" + 0) AS "first", max("id" + 0) AS "last" FROM ${column(table)} WHERE "extractionId" = ${extractionId}`;
  for (let id = Number(ids?.first ?? 1); id <= Number(ids?.last ?? 0); id += ROWS_AT_ONCE) {
    // The sum keeps the database from reading all of the extraction's index for each range.
    const from = Prisma.sql`${column(table)} WHERE "id" >= ${id} AND "id" < ${id + ROWS_AT_ONCE} AND "extractionId" + 0 = ${extractionId}`;
    const order = table === "Provider" ? Prisma.sql`ORDER BY "id"` : Prisma.empty;
    for (const row of await joinedColumn(Prisma.join(fields, " || '\t' || "), from, order)) take(row.split("\t"));
    await setImmediate();
  }
}

async function build(extractionId: number): Promise<ApplicationMap> {
  const builder = new MapBuilder();
  await eachRow(
    "Member",
    extractionId,
    [column("path"), plain("name"), column("content")],
    ([path = "", name = "", content = ""]) => builder.member(path, name, content),
  );
  await eachRow("Provider", extractionId, WANTED, ([path = "", kind, name = "", language]) =>
    builder.provider({ path, kind: kind as Kind, name, language }),
  );
  await eachRow(
    "Reference",
    extractionId,
    [...WANTED, VARIABLE, plain("transaction")],
    ([path = "", kind, name = "", language, variable, transaction]) =>
      builder.reference({ path, kind: kind as Kind, name, language, variable: variable === "v", transaction }),
  );
  return builder.finish();
}

const maps = new Map<string, Promise<ApplicationMap>>();

/** A version's map, or why there is none. The last ones are kept, since a user takes many steps through one. */
export async function readMap(version: ExtractedVersion): Promise<ApplicationMap | "coming" | "none"> {
  const references = await referencesState(version);
  if (references.state !== "known") return references.state;
  const { key } = references;
  const kept = maps.get(key);
  const reading = kept ?? build(version.content.extractionId);
  // Set anew, it is the last to be dropped.
  maps.delete(key);
  maps.set(key, reading);
  for (const oldest of maps.keys()) if (maps.size > KEPT_MAPS) maps.delete(oldest);
  try {
    const map = await reading;
    const after = await referencesState(version);
    if (after.state === "known" && after.key === key) return map;
  } catch (error) {
    maps.delete(key);
    throw error;
  }
  // A check began while the rows were read.
  maps.delete(key);
  return readMap(version);
}
