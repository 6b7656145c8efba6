import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import type { resolutionSchema } from "@/lib/console/schemas";
import { exclusively } from "@/lib/db/database";
import { keyOf } from "@/lib/inventory/references/reference";
import { queueCheck } from "./check-again";

/** Says what a variable or a symbol stands for, or without `standsFor` takes that back. It holds for this version and later ones. */
export function resolveName({ versionId, standsFor, ...named }: z.infer<typeof resolutionSchema>): Promise<void> {
  requireRole("deliverer");
  return exclusively(async (transaction) => {
    const { application } = await queueCheck(versionId, transaction);
    const key = { applicationId: application.id, ...named };
    await transaction.resolution.deleteMany({ where: key });
    const names = standsFor && [...new Set(standsFor)].join(" ");
    if (names !== undefined) await transaction.resolution.create({ data: { ...key, standsFor: names } });
    const subject = `${application.name} › ${keyOf(named)}${named.member && ` in ${named.member}`}`;
    await (names === undefined
      ? audit("Took back what a name stands for", subject, {}, transaction)
      : audit("Said what a name stands for", subject, { after: names || "nothing to deliver" }, transaction));
  });
}
