import { requireRole } from "@/lib/console/actors/actor";
import { choicesFor } from "@/lib/console/extractions/choices-for";
import { getVersion } from "@/lib/console/versions/get-version";
import type { Choices } from "@/lib/inventory/references/choices";

/** The search order and the resolutions that a version's next check would go by. They are its application's. */
export async function getChoices({ versionId }: { versionId: number }): Promise<Choices> {
  requireRole("viewer");
  return choicesFor((await getVersion({ versionId })).id);
}
