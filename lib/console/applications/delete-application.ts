import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import { exclusively } from "@/lib/db/database";
import { requestRemoval } from "@/lib/store/originals";
import { sweep } from "@/lib/store/sweep";
import { getApplication } from "./get-application";

/** Deletes an application with all its versions and their files. */
export async function deleteApplication({ id }: { id: number }): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const { name } = await getApplication({ id }, transaction);
    await requestRemoval({ version: { applicationId: id } }, transaction);
    await transaction.application.delete({ where: { id } });
    await audit("Deleted an application", name, {}, transaction);
  });
  await sweep();
}
