import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import type { searchOrderSchema } from "@/lib/console/schemas";
import { exclusively } from "@/lib/db/database";
import { placeIn } from "@/lib/inventory/references/choices";
import { queueCheck } from "./check-again";

/** Says which library is taken where several hold a name. It holds for this version and later ones. */
export function setSearchOrder({ versionId, libraries }: z.infer<typeof searchOrderSchema>): Promise<void> {
  requireRole("deliverer");
  return exclusively(async (transaction) => {
    const { application } = await queueCheck(versionId, transaction);
    const where = { id: application.id };
    const before: string[] = JSON.parse(
      (await transaction.application.findUniqueOrThrow({ where })).searchOrder ?? "[]",
    );
    // A library may skip a delivery.
    const after = [...new Set(libraries), ...before.filter((each) => placeIn(libraries, each) === libraries.length)];
    await transaction.application.update({ where, data: { searchOrder: JSON.stringify(after) } });
    await audit(
      "Set the search order",
      application.name,
      { before: before.join(", "), after: after.join(", ") },
      transaction,
    );
  });
}
