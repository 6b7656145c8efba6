import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { getApplication } from "@/lib/console/applications/get-application";
import { audit } from "@/lib/console/audit/audit";
import { changeSetting } from "@/lib/console/audit/change-setting";
import type { externalNameSchema, vendorPatternsSchema } from "@/lib/console/schemas";
import { db } from "@/lib/db/database";
import { readSetting } from "@/lib/db/settings";
import type { Expectations } from "@/lib/inventory/references/completeness";
import type { Named } from "@/lib/inventory/references/reference";

export async function getVendorPatterns(): Promise<string[]> {
  requireRole("viewer");
  return (await readSetting("vendorPatterns")).split("\n").filter(Boolean);
}

export function setVendorPatterns({ patterns }: z.infer<typeof vendorPatternsSchema>): Promise<void> {
  requireRole("administrator");
  return changeSetting(
    "vendorPatterns",
    [...new Set(patterns.toUpperCase().split(/[\s,]+/))].filter(Boolean).join("\n"),
  );
}

/** Says whether an application's deliveries are expected to hold a name. It holds for all its versions. */
export async function markExternal({ external, ...entry }: z.infer<typeof externalNameSchema>): Promise<void> {
  requireRole("deliverer");
  const { name } = await getApplication({ id: entry.applicationId });
  if (external)
    await db().externalName.upsert({ where: { applicationId_kind_name: entry }, create: entry, update: {} });
  else await db().externalName.deleteMany({ where: entry });
  await audit(
    external ? "Marked a name as external" : "Unmarked an external name",
    `${name} › ${entry.kind} ${entry.name}`,
  );
}

export async function listExternalNames({ applicationId }: { applicationId: number }): Promise<Named[]> {
  requireRole("viewer");
  await getApplication({ id: applicationId });
  return (await db().externalName.findMany({
    where: { applicationId },
    select: { kind: true, name: true },
    orderBy: [{ kind: "asc" }, { name: "asc" }],
  })) as Named[];
}

export async function expectationsFor(applicationId: number): Promise<Expectations> {
  return {
    vendorPatterns: await getVendorPatterns(),
    external: (await db().externalName.findMany({ where: { applicationId } })) as Named[],
  };
}
