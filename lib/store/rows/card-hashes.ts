import { closeSync } from "node:fs";
import { toJson } from "@/lib/db/bulk-insert";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { Prisma } from "@/lib/db/generated/client";
import { isReadable, type StockedFile } from "@/lib/extraction/member-scanner";
import { hashesAt } from "@/lib/extraction/outputs/package-hashes";
import { openPackage } from "@/lib/store/packages";
import { refreshStatistics } from "./refresh-statistics";
import type { RowWriter } from "./row-writer";
import { ROWS_A_TRANSACTION } from "./store-rows";

/** How soon a job finds that it was cancelled. */
const CHECK_EVERY_BYTES = 64 * 1024 * 1024;

async function update(writer: RowWriter, hashes: [path: string, cardHash: string][]): Promise<void> {
  const json = toJson(hashes);
  const pairs = isPostgresql(databaseUrl())
    ? Prisma.sql`json_array_elements(${json}::json)`
    : Prisma.sql`json_each(${json})`;
  // The inner query makes both databases look each path up, where a join might read all members for each batch.
  await writer.write(
    (transaction) => transaction.$executeRaw`
      UPDATE "Member" SET "cardHash" = "given"."hash"
      FROM (
        SELECT (SELECT "id" FROM "Member" WHERE "extractionId" = ${writer.extractionId} AND "path" = "pair"."value" ->> 0) AS "member",
          "pair"."value" ->> 1 AS "hash"
        FROM ${pairs} AS "pair"
      ) AS "given"
      WHERE "Member"."id" = "given"."member"`,
  );
}

/** Gives stored members the hash of their text without sequence numbers, which an earlier release may not have taken. */
export async function storeCardHashes(writer: RowWriter, files: StockedFile[]): Promise<void> {
  const hashes: [string, string][] = [];
  let read = 0;
  await refreshStatistics("Member", files.length);
  const fd = await openPackage(writer.extractionId);
  try {
    for (const file of files) {
      if (!file.content || !isReadable(file)) continue;
      const [, cardHash] = hashesAt(fd, [file.offset, file.bytes, true]);
      if (cardHash) hashes.push([file.path, cardHash]);
      read += file.bytes;
      if (read < CHECK_EVERY_BYTES && hashes.length < ROWS_A_TRANSACTION) continue;
      await update(writer, hashes.splice(0));
      read = 0;
    }
  } finally {
    closeSync(fd);
  }
  await update(writer, hashes);
}
