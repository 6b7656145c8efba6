import { closeSync } from "node:fs";
import type { Row } from "@/lib/db/bulk-insert";
import { SCANNED_BYTES, scanFile } from "@/lib/extraction/scan-file";
import type { Catalogue, CataloguedMember, Inventory } from "@/lib/inventory/references/catalogue";
import { unreadMember } from "@/lib/inventory/references/scan-member";
import { CHUNK_BYTES, readAt } from "@/lib/sources/file-chunks";
import { openPackage } from "@/lib/store/packages";
import { CardHashes } from "@/lib/store/rows/card-hashes";
import type { RowWriter } from "@/lib/store/rows/row-writer";
import { ROWS_A_TRANSACTION, storeRows } from "@/lib/store/rows/store-rows";

/** How soon a job whose members have few references finds that it was cancelled. */
const CHECK_EVERY_BYTES = 64 * 1024 * 1024;

export interface PackagedMember extends CataloguedMember {
  offset: number;
  bytes: number;
}

/** Scans the members in an extraction's package, and stores their card hashes, their references and what satisfies those. Empties `members`. */
export async function takeInventory(
  writer: RowWriter,
  members: PackagedMember[],
  catalogue: Catalogue,
): Promise<Inventory> {
  const { extractionId } = writer;
  const rows: Row[] = [];
  const cardHashes = new CardHashes(writer);
  let read = 0;
  const spare = Buffer.allocUnsafe(CHUNK_BYTES);
  const fd = openPackage(extractionId);
  try {
    members.reverse();
    for (let member = members.pop(); member; member = members.pop()) {
      const { path, content, offset, bytes } = member;
      const text = bytes <= SCANNED_BYTES && !path.endsWith(".bin") ? readAt(fd, offset, bytes, spare) : undefined;
      const scan = text ? scanFile(text, content) : unreadMember(content);
      if (text) cardHashes.add(path, text);
      catalogue.add(member, scan);
      for (const { kind, name, line, variable } of scan.references)
        rows.push({ extractionId, path, kind, name, line, variable });
      read += bytes;
      if (read >= CHECK_EVERY_BYTES || cardHashes.waiting >= ROWS_A_TRANSACTION) {
        await cardHashes.flush();
        read = 0;
      }
      if (rows.length >= ROWS_A_TRANSACTION) await storeRows(writer, "Reference", rows);
    }
  } finally {
    closeSync(fd);
  }
  await cardHashes.flush();
  await storeRows(writer, "Reference", rows);
  for (const { kind, name, path } of catalogue.providers())
    if (rows.push({ extractionId, kind, name, path }) >= ROWS_A_TRANSACTION) await storeRows(writer, "Provider", rows);
  await storeRows(writer, "Provider", rows);
  return catalogue.finish();
}
