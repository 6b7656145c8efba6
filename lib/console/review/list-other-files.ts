import type { z } from "zod";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { OtherFile, Prisma } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";

export type { OtherFile };

export const otherFileListSchema = listSchema(["path", "reason", "bytes"]).extend({
  q: filterText,
  /** `carried` or `excluded`. */
  outcome: filterText,
});

export function listOtherFiles(
  extractionId: number,
  list: z.infer<typeof otherFileListSchema>,
): Promise<Page<OtherFile>> {
  const where: Prisma.OtherFileWhereInput = {
    extractionId,
    pathKey: list.q?.trim() ? { contains: searchKey(list.q.trim()) } : undefined,
    reason: list.outcome === "carried" ? null : list.outcome === "excluded" ? { not: null } : undefined,
  };
  const orderBy = [{ [list.sort]: list.order }, { id: "asc" as const }];
  return pageOf(list, db().otherFile.count({ where }), (range) =>
    db().otherFile.findMany({ where, orderBy, ...range }),
  );
}
