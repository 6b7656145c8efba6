import type { Transaction } from "./database";
import { databaseUrl, isPostgresql } from "./database-url";
import { Prisma } from "./generated/client";
import { storable } from "./storable";

const BATCH = 2000;

export type Row = Record<string, string | number | boolean | null>;

/** Both databases get the same stand-ins for what PostgreSQL cannot hold. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!/\\u(0000|d)/.test(json)) return json;
  return JSON.stringify(value, (_key, each) => (typeof each === "string" ? storable(each) : each));
}

/** Inserts rows that all have the same keys. `createMany` takes 25 times as long. */
export async function bulkInsert(
  database: Transaction,
  table: Prisma.ModelName,
  rows: Row[],
  url: string = databaseUrl(),
): Promise<void> {
  const keys = Object.keys(rows[0] ?? {});
  const name = Prisma.raw(`"${table}"`);
  const columns = Prisma.raw(keys.map((key) => `"${key}"`).join(", "));
  const values = Prisma.raw(keys.map((_, index) => `value ->> ${index}`).join(", "));
  for (let at = 0; at < rows.length; at += BATCH) {
    const batch = rows.slice(at, at + BATCH);
    const select = isPostgresql(url)
      ? Prisma.sql`${columns} FROM json_populate_recordset(NULL::${name}, ${toJson(batch)}::json)`
      : Prisma.sql`${values} FROM json_each(${toJson(batch.map((row) => keys.map((key) => row[key])))})`;
    await database.$executeRaw`INSERT INTO ${name} (${columns}) SELECT ${select}`;
  }
}
