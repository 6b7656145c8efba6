import { db, type Transaction } from "./database";
import { databaseUrl, isPostgresql } from "./database-url";
import { Prisma } from "./generated/client";
import { storable } from "./storable";

/** All rows of a job's transaction. V8 keeps JSON of that size apart, where it leaves no holes among smaller objects. */
const BATCH = 8000;

export type Row = Record<string, string | number | boolean | null>;

/** Both databases get the same stand-ins for what PostgreSQL cannot hold. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!/\\u(0000|d)/.test(json)) return json;
  return JSON.stringify(value, (_key, each) => (typeof each === "string" ? storable(each) : each));
}

/** To take a value out of its row's JSON costs as much as to index it, so one that all rows share is given once. */
function sqliteValues(rows: Row[], keys: string[]): Prisma.Sql {
  const first = rows[0] as Row;
  const varying = keys.filter((key) => rows.some((row) => row[key] !== first[key]));
  const values = keys.map((key) =>
    varying.includes(key) ? Prisma.raw(`value ->> ${varying.indexOf(key)}`) : Prisma.sql`${toJson([first[key]])} ->> 0`,
  );
  return Prisma.sql`${Prisma.join(values)} FROM json_each(${toJson(rows.map((row) => varying.map((key) => row[key])))})`;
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
  for (let at = 0; at < rows.length; at += BATCH) {
    const batch = rows.slice(at, at + BATCH);
    const select = isPostgresql(url)
      ? Prisma.sql`${columns} FROM json_populate_recordset(NULL::${name}, ${toJson(batch)}::json)`
      : sqliteValues(batch, keys);
    await database.$executeRaw`INSERT INTO ${name} (${columns}) SELECT ${select}`;
  }
}

/** For a process that inserts much and sorts little: SQLite would spill what each statement changes to a temporary file. */
export async function prepareForBulkInserts(): Promise<void> {
  if (!isPostgresql(databaseUrl())) await db().$executeRaw`PRAGMA temp_store = MEMORY`;
}
