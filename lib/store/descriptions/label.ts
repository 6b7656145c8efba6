import { readFileSync } from "node:fs";
import * as z from "zod";
import { db } from "@/lib/db/database";
import type { Prisma } from "@/lib/db/generated/client";

const text = z.string().nullable();
const moment = z.iso.datetime();

/** What a package is the content of. Later releases must read this, so a field may only be added, as an optional one. */
const labelSchema = z.object({
  application: z.string(),
  version: z.object({
    name: z.string(),
    createdAt: moment,
    date: text,
    state: z.string(),
    configuration: z.string(),
    decidedBy: text,
    decidedAt: moment.nullable(),
    comment: text,
  }),
  sources: z.array(
    z.object({
      id: z.number(),
      name: z.string(),
      uploadId: text,
      bytes: z.number().nullable(),
      sha256: text,
      location: text,
    }),
  ),
  extraction: z.object({
    plan: z.string(),
    inputs: text,
    summary: z.string(),
    createdAt: moment,
    finishedAt: moment.nullable(),
  }),
});

export type Label = z.infer<typeof labelSchema>;

/** The extractions that are a version's content. */
export const CONTENT = { status: "done", versionId: { not: null }, package: { not: null } };

/** The labels of the packages that are these versions' content, by the packages' names. */
export async function labelsOf(where: Prisma.ExtractionWhereInput): Promise<[name: string, label: Label][]> {
  const rows = await db().extraction.findMany({
    where: { ...CONTENT, ...where },
    omit: { inventory: true },
    include: { version: { include: { application: true, sources: { orderBy: { id: "asc" } } } } },
  });
  return rows.flatMap(({ version, ...extraction }) => {
    if (!version) return [];
    const whole = { application: version.application.name, version, sources: version.sources, extraction };
    return [[extraction.package ?? "", labelSchema.parse(JSON.parse(JSON.stringify(whole)))]];
  });
}

/** Nothing for a file that is absent or damaged. */
export function readLabel(path: string): Label | undefined {
  try {
    return labelSchema.parse(JSON.parse(readFileSync(path, "utf8")));
  } catch {
    return undefined;
  }
}
