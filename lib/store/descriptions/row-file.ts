/** A package's members, other files, dumps and findings: gzipped lines of JSON, each with a table's name and some of its rows. */
import { createReadStream, createWriteStream } from "node:fs";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { createGunzip, createGzip } from "node:zlib";
import { bulkInsert, type Row } from "@/lib/db/bulk-insert";
import { db, type Transaction } from "@/lib/db/database";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";

const TABLES = { Member: "member", OtherFile: "otherFile", Dump: "dump", Finding: "finding" } as const;
const AT_ONCE = 1000;

const MEMBER_FIELDS = Object.keys(Prisma.MemberScalarFieldEnum).filter((key) => key !== "id" && key !== "extractionId");

/** The database writes their JSON, many times as fast as Prisma reads rows. It would give no other table's booleans alike. */
function membersFrom(first: number, extractionId: number): Promise<string[]> {
  const object = isPostgresql(databaseUrl()) ? "json_build_object" : "json_object";
  return joinedColumn(
    Prisma.raw(`CAST(${object}(${MEMBER_FIELDS.map((key) => `'${key}', "${key}"`).join()}) AS TEXT)`),
    // The sum keeps the database from choosing an index of the extraction.
    Prisma.sql`"Member" WHERE "id" >= ${first} AND "id" < ${first + AT_ONCE} AND "extractionId" + 0 = ${extractionId}`,
    Prisma.sql`ORDER BY "id"`,
  );
}

async function rowsFrom(first: number, extractionId: number, table: Transaction["dump"]): Promise<string[]> {
  const rows = await table.findMany({ where: { id: { gte: first, lt: first + AT_ONCE } }, orderBy: { id: "asc" } });
  return rows.flatMap(({ id: _, extractionId: owner, ...row }) =>
    owner === extractionId ? [JSON.stringify(row)] : [],
  );
}

async function* linesOf(extractionId: number): AsyncGenerator<string> {
  for (const [name, model] of Object.entries(TABLES)) {
    const table = db()[model] as Transaction["dump"];
    const { _min, _max } = await table.aggregate({ where: { extractionId }, _min: { id: true }, _max: { id: true } });
    // By ids alone: with the extraction in the query, the database would sort all its rows for each batch.
    for (let next = Number(_min.id ?? 1); next <= Number(_max.id ?? 0); next += AT_ONCE) {
      const own = await (name === "Member" ? membersFrom(next, extractionId) : rowsFrom(next, extractionId, table));
      if (own.length > 0) yield `["${name}",[${own.join()}]]\n`;
      await setImmediate();
    }
  }
}

export function writeRowFile(extractionId: number, path: string): Promise<void> {
  return pipeline(linesOf(extractionId), createGzip({ level: 1 }), createWriteStream(path, { flush: true }));
}

/** Throws if the file is absent or damaged. */
export async function* readRowFile(path: string): AsyncGenerator<[table: keyof typeof TABLES, rows: Row[]]> {
  const input = createGunzip();
  pipeline(createReadStream(path), input).catch(() => {});
  for await (const line of createInterface({ input })) {
    const [table, rows] = JSON.parse(line);
    if (!Object.hasOwn(TABLES, table) || Object.keys(rows[0]).some((column) => /\W/.test(column)))
      throw new Error("it holds other rows than a package's");
    yield [table, rows];
  }
}

export async function storeRowFile(path: string, extractionId: number, transaction: Transaction): Promise<void> {
  for await (const [table, rows] of readRowFile(path))
    await bulkInsert(
      transaction,
      table,
      rows.map((row) => ({ ...row, extractionId })),
    );
}
