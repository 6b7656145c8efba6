import { db } from "@/lib/db/database";
import { inBatches } from "@/lib/db/in-batches";
import type { StockedFile } from "@/lib/extraction/member-scanner";
import { carriedStock } from "@/lib/extraction/stocktaking";
import type { Content } from "@/lib/inventory/languages/languages";

/** The files of a stored package as `StockList` listed them when it was written, and in that order. */
export async function stockedFiles(extractionId: number): Promise<StockedFile[]> {
  const mismatches = await db().finding.findMany({
    where: { extractionId, code: "CONTENT_MISMATCH" },
    select: { memberPath: true },
  });
  const misplaced = new Set(mismatches.map(({ memberPath }) => memberPath));
  const files: StockedFile[] = [];
  const held = { path: true, offset: true, bytes: true, sha256: true };
  const select = { ...held, name: true, aliases: true, content: true, dump: true };
  for await (const { dump, aliases, content, ...member } of inBatches("path", ({ where, ...batch }) =>
    db().member.findMany({ where: { extractionId, ...where }, select, ...batch }),
  ))
    files.push({
      ...member,
      aliases: aliases.split(" ").filter(Boolean),
      content: content as Content,
      dumped: dump !== "",
      misplaced: misplaced.has(member.path),
    });
  for await (const { path, offset, bytes, sha256 } of inBatches("path", ({ where, ...batch }) =>
    db().otherFile.findMany({ where: { extractionId, ...where, reason: null }, select: held, ...batch }),
  )) {
    const file = carriedStock(path, { offset: offset ?? 0, bytes: bytes ?? 0, sha256: sha256 ?? undefined });
    if (file) files.push(file);
  }
  return files.sort((a, b) => a.offset - b.offset);
}
