import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import { exclusively, unlessTaken } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { relabel } from "@/lib/store/descriptions/describe";
import { getApplication } from "./get-application";

/** Creates an application, or renames the one with this id. Returns its id. */
export async function saveApplication({ id, name }: { id?: number; name: string }): Promise<number> {
  requireRole("deliverer");
  const data = { name, nameKey: folded(name) };
  const applicationId = await exclusively(async (transaction) => {
    const before = id === undefined ? undefined : (await getApplication({ id }, transaction)).name;
    const write =
      id === undefined
        ? transaction.application.create({ data })
        : transaction.application.update({ where: { id }, data });
    const saved = await unlessTaken(write, "name", `There is already an application named ${name}`);
    await audit(
      before ? "Renamed an application" : "Added an application",
      name,
      before ? { before, after: name } : {},
      transaction,
    );
    return saved.id;
  });
  await relabel({ applicationId });
  return applicationId;
}
