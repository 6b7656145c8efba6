import { db } from "@/lib/db/database";
import { type Addition, packagedWorkspace } from "@/lib/store/packaged-workspace";
import type { ExtractedVersion } from "./version";

/** What a workspace adds to a version's files, in its application's search order of today. */
export async function workspaceOf({ application: { id, name }, content }: ExtractedVersion): Promise<Addition[]> {
  const stored = await db().application.findUnique({ where: { id }, select: { searchOrder: true } });
  return packagedWorkspace(content.extractionId, { name, searchOrder: JSON.parse(stored?.searchOrder ?? "[]") });
}
