import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import type { relabelVersionSchema } from "@/lib/console/schemas";
import { exclusively, unlessTaken } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { relabel } from "@/lib/store/descriptions/describe";
import { getOpenedVersion } from "./get-version-in";

export async function relabelVersion({ versionId, name, date }: z.infer<typeof relabelVersionSchema>): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const old = await getOpenedVersion({ versionId }, transaction);
    const update = transaction.version.update({
      where: { id: versionId },
      data: { name, nameKey: folded(name), date },
    });
    await unlessTaken(update, "name", `This application already has a version named ${name}`);
    await audit(
      "Renamed a version",
      titleOf(old),
      { before: { name: old.name, date: old.date }, after: { name, date: date ?? old.date } },
      transaction,
    );
  });
  await relabel({ id: versionId });
}
