import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import type { Application } from "@/lib/console/applications/get-application";
import { getApplication } from "@/lib/console/applications/get-application";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { queueExtraction } from "@/lib/console/extractions/queue-extraction";
import type { addVersionSchema } from "@/lib/console/schemas";
import { tidied, toConfiguration } from "@/lib/console/versions/version-rows";
import type { Transaction } from "@/lib/db/database";
import { exclusively, unlessTaken } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import type { SourceRow } from "./attach-source";
import { attachSource } from "./attach-source";

type Input = Omit<z.infer<typeof addVersionSchema>, "applicationId" | "source">;

/** Creates a version with the previous one's configuration, and queues its extraction. Detection is each version's own choice. */
export async function createVersion(
  application: Application,
  { name, date, auto }: Input,
  source: SourceRow,
  transaction: Transaction,
): Promise<number> {
  const applicationId = application.id;
  const previous = await transaction.version.findFirst({ where: { applicationId }, orderBy: { id: "desc" } });
  const configuration = JSON.stringify(tidied({ ...toConfiguration(previous?.configuration ?? "{}"), auto }));
  const create = transaction.version.create({
    data: { applicationId, name, date, nameKey: folded(name), configuration, sources: { create: source } },
  });
  const { id } = await unlessTaken(create, "name", `This application already has a version named ${name}`);
  await queueExtraction(id, transaction);
  await audit(
    "Added a version",
    titleOf({ application, name }),
    { after: source.name || source.location },
    transaction,
  );
  return id;
}

/** Returns the version's id at once. */
export function addVersion({ applicationId, source, ...input }: z.infer<typeof addVersionSchema>): Promise<number> {
  requireRole("deliverer");
  return attachSource(source, (row) =>
    exclusively(async (transaction) =>
      createVersion(await getApplication({ id: applicationId }, transaction), input, row, transaction),
    ),
  );
}
