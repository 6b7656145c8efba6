import { closeSync } from "node:fs";
import type { Row } from "@/lib/db/bulk-insert";
import type { StockedFile } from "@/lib/extraction/member-scanner";
import { Stocktaking } from "@/lib/extraction/stocktaking";
import type { Choices } from "@/lib/inventory/references/choices";
import type { Inventory } from "@/lib/inventory/references/inventory";
import { readAt } from "@/lib/sources/file-chunks";
import { openPackage } from "@/lib/store/packages";
import { CardHashes } from "@/lib/store/rows/card-hashes";
import { refreshStatistics } from "@/lib/store/rows/refresh-statistics";
import type { RowWriter } from "@/lib/store/rows/row-writer";
import { ROWS_A_TRANSACTION, storeRows } from "@/lib/store/rows/store-rows";

/** How soon a job whose members have few references finds that it was cancelled. */
const CHECK_EVERY_BYTES = 64 * 1024 * 1024;

/** Scans the members in an extraction's package, and stores their card hashes, their references and what satisfies those. */
export async function takeInventory(writer: RowWriter, files: StockedFile[], choices: Choices): Promise<Inventory> {
  const { extractionId } = writer;
  const rows: Row[] = [];
  const cardHashes = new CardHashes(writer);
  await refreshStatistics("Member", files.length);
  const fd = await openPackage(extractionId);
  try {
    const stocktaking = new Stocktaking(
      {
        files,
        read: ({ offset, bytes }, spare) => readAt(fd, offset, bytes, spare),
        digest: ({ sha256 }) => sha256 ?? "",
      },
      choices,
    );
    let read = 0;
    let found = 0;
    for (const { file, bytes, references } of stocktaking.scan()) {
      if (file && bytes) cardHashes.add(file.path, bytes);
      for (const { path, kind, name, line, variable, via = null, transaction = null, language = null } of references)
        rows.push({ extractionId, path, kind, name, line, variable, via, transaction, language });
      found += references.length;
      read += file?.bytes ?? 0;
      if (read >= CHECK_EVERY_BYTES || cardHashes.waiting >= ROWS_A_TRANSACTION) {
        await cardHashes.flush();
        read = 0;
      }
      if (rows.length >= ROWS_A_TRANSACTION) await storeRows(writer, "Reference", rows);
    }
    await cardHashes.flush();
    await storeRows(writer, "Reference", rows);
    await refreshStatistics("Reference", found);
    let provided = 0;
    for (const { kind, name, path, language = null } of stocktaking.catalogue.providers()) {
      provided++;
      if (rows.push({ extractionId, kind, name, path, language }) >= ROWS_A_TRANSACTION)
        await storeRows(writer, "Provider", rows);
    }
    await storeRows(writer, "Provider", rows);
    await refreshStatistics("Provider", provided);
    return stocktaking.catalogue.finish();
  } finally {
    closeSync(fd);
  }
}
