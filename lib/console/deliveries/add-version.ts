import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { getApplication } from "@/lib/console/applications/get-application";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { queueExtraction } from "@/lib/console/extractions/queue-extraction";
import type { addVersionSchema } from "@/lib/console/schemas";
import { exclusively, unlessTaken } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { attachSource } from "./attach-source";

/** Creates a version with the previous one's configuration, and queues its extraction. Returns its id at once. */
export function addVersion({ applicationId, name, date, source }: z.infer<typeof addVersionSchema>): Promise<number> {
  requireRole("deliverer");
  return attachSource(source, (row) =>
    exclusively(async (transaction) => {
      const application = await getApplication({ id: applicationId }, transaction);
      const previous = await transaction.version.findFirst({ where: { applicationId }, orderBy: { id: "desc" } });
      const create = transaction.version.create({
        data: {
          applicationId,
          name,
          date,
          nameKey: folded(name),
          configuration: previous?.configuration,
          sources: { create: row },
        },
      });
      const { id } = await unlessTaken(create, "name", `This application already has a version named ${name}`);
      await queueExtraction(id, transaction);
      await audit("Added a version", titleOf({ application, name }), { after: row.name || row.location }, transaction);
      return id;
    }),
  );
}
