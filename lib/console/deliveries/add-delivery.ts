import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import type { Application } from "@/lib/console/applications/get-application";
import { audit } from "@/lib/console/audit/audit";
import type { addDeliverySchema } from "@/lib/console/schemas";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import type { Transaction } from "@/lib/db/database";
import { exclusively } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { createVersion } from "./add-version";
import { attachSource } from "./attach-source";

/** Adds it if there is none. */
export async function applicationNamed(name: string, transaction: Transaction): Promise<Application> {
  const nameKey = folded(name);
  const select = { id: true, name: true };
  const known = await transaction.application.findUnique({ where: { nameKey }, select });
  if (known) return known;
  await audit("Added an application", name, {}, transaction);
  return transaction.application.create({ data: { name, nameKey }, select });
}

/** Adds the next version of the application of this name, and the application too if there is none. Both or neither. */
export function addDelivery({
  application: named,
  source,
  ...input
}: z.infer<typeof addDeliverySchema>): Promise<{ id: number; application: Application }> {
  requireRole("deliverer");
  return attachSource(source, (row) =>
    exclusively(async (transaction) => {
      const application = await applicationNamed(named, transaction);
      const name = await suggestVersionName({ applicationId: application.id }, transaction);
      return { id: await createVersion(application, { ...input, name }, row, transaction), application };
    }),
  );
}
