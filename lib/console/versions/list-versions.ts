import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { Version } from "./version";
import { toVersion, WITH_DETAILS } from "./version-rows";

export const versionListSchema = listSchema(["createdAt", "name"], { order: "desc", size: 10 });

export function listVersions(applicationId: number, list: z.infer<typeof versionListSchema>): Promise<Page<Version>> {
  requireRole("viewer");
  const where = { applicationId };
  const orderBy = [{ [list.sort === "name" ? "nameKey" : "createdAt"]: list.order }, { id: list.order }];
  return pageOf(list, db().version.count({ where }), async (range) =>
    (await db().version.findMany({ where, orderBy, include: WITH_DETAILS, ...range })).map(toVersion),
  );
}
