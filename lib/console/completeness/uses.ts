import { db } from "@/lib/db/database";
import type { Prisma } from "@/lib/db/generated/client";
import { storable } from "@/lib/db/storable";
import type { Named } from "@/lib/inventory/references/reference";

export interface Use {
  path: string;
  line: number;
  /** What the name came through. */
  via: string | null;
}

export type WithUses<Need> = Need & { usedBy: Use[]; uses: number };

export const USE = { path: true, line: true, via: true };

/** Selects the references to a name that nothing satisfies. A copybook may be there for one language and not for another. */
export async function unsatisfied(
  extractionId: number,
  { kind, name: written }: Named,
  variable: boolean,
): Promise<Prisma.ReferenceWhereInput> {
  const name = storable(written);
  const where = { extractionId, kind, name, variable };
  const found =
    kind === "copybook" && !variable
      ? await db().provider.findMany({ where: { extractionId, kind, name }, select: { language: true } })
      : [];
  const lacking = [null, "pli", "assembler"].filter((language) => found.every((each) => each.language !== language));
  return found.length > 0 ? { ...where, OR: lacking.map((language) => ({ language })) } : where;
}

export async function usesOf(extractionId: number, named: Named, variable: boolean, take?: number): Promise<Use[]> {
  return db().reference.findMany({
    where: await unsatisfied(extractionId, named, variable),
    select: USE,
    orderBy: { id: "asc" },
    take,
  });
}

/** The first uses of a name, and how many there are in all. */
export async function firstUses(
  extractionId: number,
  named: Named,
  variable: boolean,
  take: number,
): Promise<WithUses<object>> {
  const usedBy = await usesOf(extractionId, named, variable, take);
  if (usedBy.length < take) return { usedBy, uses: usedBy.length };
  return { usedBy, uses: await db().reference.count({ where: await unsatisfied(extractionId, named, variable) }) };
}
