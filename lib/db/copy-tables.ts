import { bulkInsert, type Row } from "./bulk-insert";
import { db, type Transaction } from "./database";
import { isPostgresql } from "./database-url";
import { Prisma } from "./generated/client";

const BATCH = 5000;
const NO_LIMIT = { timeout: 2 ** 31 - 1 };
/** The schema names each model after those that it refers to. */
const TABLES = Object.values(Prisma.ModelName);

/** Any model, as far as copying goes. */
interface Table {
  findMany(query: object): Promise<Record<string, unknown>[]>;
}

/** As Prisma stores them in SQLite. PostgreSQL reads the same. */
function plain(value: unknown): Row[string] {
  if (value instanceof Date) return value.toISOString().replace("Z", "+00:00");
  return typeof value === "bigint" ? Number(value) : (value as Row[string]);
}

async function copyTable(
  name: Prisma.ModelName,
  source: Transaction,
  target: Transaction,
  url: string,
): Promise<number> {
  const table = (source as unknown as Record<string, Table>)[name.charAt(0).toLowerCase() + name.slice(1)] as Table;
  const key = name === "Setting" ? "key" : "id";
  let last: unknown;
  let count = 0;
  for (;;) {
    const rows = await table.findMany({ where: { [key]: { gt: last } }, orderBy: { [key]: "asc" }, take: BATCH });
    if (rows.length === 0) break;
    await bulkInsert(
      target,
      name,
      rows.map((row) => Object.fromEntries(Object.entries(row).map(([field, value]) => [field, plain(value)]))),
      url,
    );
    last = rows.at(-1)?.[key];
    count += rows.length;
  }
  if (isPostgresql(url) && typeof last === "number")
    await target.$executeRaw`SELECT setval(pg_get_serial_sequence(${`"${name}"`}, 'id'), ${last})`;
  return count;
}

/** Makes one migrated database hold the rows that another has at one moment, all or none. Returns how many. */
export function copyTables(from: string, to: string): Promise<number> {
  const snapshot = isPostgresql(from) ? { isolationLevel: "RepeatableRead" as "Serializable" } : {};
  async function copy(source: Transaction, target: Transaction): Promise<number> {
    // The predefined library.
    await target.library.deleteMany();
    await target.setting.deleteMany();
    let count = 0;
    for (const name of TABLES) count += await copyTable(name, source, target, to);
    return count;
  }
  return db(from).$transaction((source) => db(to).$transaction((target) => copy(source, target), NO_LIMIT), {
    ...NO_LIMIT,
    ...snapshot,
  });
}
