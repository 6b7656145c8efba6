import { closeSync } from "node:fs";
import type { Row } from "@/lib/db/bulk-insert";
import type { StockedFile } from "@/lib/extraction/member-scanner";
import { heldInFile } from "@/lib/extraction/outputs/held-bytes";
import { sha256At } from "@/lib/extraction/outputs/package-hashes";
import { keepHeapLeanForScan } from "@/lib/extraction/pipeline/lean-heap";
import { BYTES_ALONE, ScanThreads } from "@/lib/extraction/scan-threads";
import { type ScanAll, Stocktaking } from "@/lib/extraction/stocktaking";
import type { Choices } from "@/lib/inventory/references/choices";
import type { Inventory } from "@/lib/inventory/references/inventory";
import { readAt } from "@/lib/sources/file-chunks";
import { openPackage } from "@/lib/store/packages";
import { refreshStatistics } from "@/lib/store/rows/refresh-statistics";
import type { RowWriter } from "@/lib/store/rows/row-writer";
import { SHORT_ROWS_A_TRANSACTION, storeRows } from "@/lib/store/rows/store-rows";
import type { ThreadPrograms } from "./thread-programs";

/** How soon a job whose members have few references finds that it was cancelled. */
const CHECK_EVERY_BYTES = 64 * 1024 * 1024;

async function storeReferences(writer: RowWriter, stocktaking: Stocktaking, scanAll?: ScanAll): Promise<void> {
  const { extractionId } = writer;
  const rows: Row[] = [];
  let read = 0;
  let found = 0;
  for (const { file, references } of stocktaking.scan(scanAll)) {
    for (const { path, kind, name, line, variable, via = null, transaction = null, language = null } of references)
      rows.push({ extractionId, path, kind, name, line, variable, via, transaction, language });
    found += references.length;
    read += file?.bytes ?? 0;
    if (rows.length >= SHORT_ROWS_A_TRANSACTION) await storeRows(writer, "Reference", rows, SHORT_ROWS_A_TRANSACTION);
    else if (read >= CHECK_EVERY_BYTES) await writer.write(async () => {});
    else continue;
    read = 0;
  }
  await storeRows(writer, "Reference", rows, SHORT_ROWS_A_TRANSACTION);
  await refreshStatistics("Reference", found);
}

async function storeProviders(writer: RowWriter, { catalogue }: Stocktaking): Promise<void> {
  const { extractionId } = writer;
  const rows: Row[] = [];
  let provided = 0;
  for (const { kind, name, path, language = null } of catalogue.providers()) {
    provided++;
    if (rows.push({ extractionId, kind, name, path, language }) >= SHORT_ROWS_A_TRANSACTION)
      await storeRows(writer, "Provider", rows, SHORT_ROWS_A_TRANSACTION);
  }
  await storeRows(writer, "Provider", rows, SHORT_ROWS_A_TRANSACTION);
  await refreshStatistics("Provider", provided);
}

/** Scans the members in an extraction's package, and stores their references and what satisfies those. */
export async function takeInventory(
  writer: RowWriter,
  files: StockedFile[],
  choices: Choices,
  programs?: ThreadPrograms,
): Promise<Inventory> {
  keepHeapLeanForScan(files.length);
  await refreshStatistics("Member", files.length);
  const fd = await openPackage(writer.extractionId);
  let threads: ScanThreads | undefined;
  try {
    // One helper: it scans about as fast as this thread stores, and each takes memory.
    if (programs && files.reduce((sum, { bytes }) => sum + bytes, 0) >= BYTES_ALONE)
      threads = new ScanThreads(programs.scanner, 1);
    const stocktaking = new Stocktaking(
      {
        files,
        read: ({ offset, bytes }, spare) => readAt(fd, offset, bytes, spare),
        digest: ({ sha256, offset, bytes }) => sha256 ?? sha256At(fd, offset, bytes),
      },
      choices,
    );
    await storeReferences(writer, stocktaking, threads?.over(heldInFile(fd)));
    await threads?.close();
    await storeProviders(writer, stocktaking);
    return stocktaking.catalogue.finish();
  } finally {
    await threads?.close();
    closeSync(fd);
  }
}
