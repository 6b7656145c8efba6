import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";
import { FILTERED } from "@/lib/extraction/pipeline/member-files";

/** The files of an extraction under the paths that they came with, excluded ones too, each with its number of members. */
export async function deliveredFiles(extractionId: number): Promise<Map<string, number>> {
  const dumps = await db().dump.findMany({
    where: { extractionId },
    select: { path: true, delivered: true, members: true },
  });
  const path = Prisma.sql`replace(coalesce("delivered", "path"), ${"\n"}, ' ')`;
  const loose = await joinedColumn(path, Prisma.sql`"Member" WHERE "extractionId" = ${extractionId} AND "dump" = ''`);
  const others = await joinedColumn(
    path,
    Prisma.sql`"OtherFile" WHERE "extractionId" = ${extractionId} AND coalesce("reason", '') <> ${FILTERED}`,
  );
  return new Map([
    ...dumps.map(({ path, delivered, members }) => [delivered ?? path, members] as const),
    ...others.map((each) => [each, 0] as const),
    ...loose.map((each) => [each, 1] as const),
  ]);
}
