import { hash } from "node:crypto";
import { toJson } from "@/lib/db/bulk-insert";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { Prisma } from "@/lib/db/generated/client";
import { dropNumbers } from "@/lib/inventory/cards-kernel";
import { withoutSequenceNumbers } from "@/lib/inventory/sequence-numbers";
import type { RowWriter } from "./row-writer";

/** Gives members the hash of their text without sequence numbers, by which a comparison knows one that was only renumbered. */
export class CardHashes {
  private readonly pending: [path: string, cardHash: string][] = [];

  constructor(private readonly writer: RowWriter) {}

  get waiting(): number {
    return this.pending.length;
  }

  /** May change `text`. */
  add(path: string, text: Uint8Array): void {
    const cards = dropNumbers(text) ?? withoutSequenceNumbers(text);
    if (cards !== text) this.pending.push([path, hash("sha256", cards)]);
  }

  async flush(): Promise<void> {
    const json = toJson(this.pending.splice(0));
    const pairs = isPostgresql(databaseUrl())
      ? Prisma.sql`json_array_elements(${json}::json)`
      : Prisma.sql`json_each(${json})`;
    // The inner query makes both databases look each path up, where a join might read all members for each batch.
    await this.writer.write(
      (transaction) => transaction.$executeRaw`
        UPDATE "Member" SET "cardHash" = nullif("given"."hash", "sha256")
        FROM (
          SELECT (SELECT "id" FROM "Member" WHERE "extractionId" = ${this.writer.extractionId} AND "path" = "pair"."value" ->> 0) AS "member",
            "pair"."value" ->> 1 AS "hash"
          FROM ${pairs} AS "pair"
        ) AS "given"
        WHERE "Member"."id" = "given"."member"`,
    );
  }
}
