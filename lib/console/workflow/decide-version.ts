import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { chooseBase } from "@/lib/console/comparison/choose-base";
import type { decisionSchema } from "@/lib/console/schemas";
import { getVersion } from "@/lib/console/versions/get-version";
import { getVersionIn } from "@/lib/console/versions/get-version-in";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { relabel } from "@/lib/store/descriptions/describe";
import { counted } from "@/lib/words";
import { getAssessment } from "./get-assessment";
import { setCurrent } from "./make-current";
import { lossesIn } from "./verdict";

type Input = z.infer<typeof decisionSchema>;

async function decide(state: "accepted" | "rejected", { versionId, by, comment }: Input): Promise<void> {
  const actor = requireRole("deliverer");
  const base = await chooseBase(await getVersion({ versionId }));
  await exclusively(async (transaction) => {
    const version = await getVersionIn("delivered", { versionId }, transaction);
    const errors = version.content?.summary.severities.error ?? 0;
    if (state === "accepted" && errors > 0 && comment === "")
      throw new PdsError("INVALID", `State why it is accepted in spite of ${counted(errors, "error")}`, {
        field: "comment",
      });
    const data = {
      state,
      decidedBy: (actor.userId === undefined && by) || actor.name,
      decidedAt: new Date(),
      comment,
      decidedOverId: base?.id,
    };
    await transaction.version.update({ where: { id: versionId }, data });
    await audit(
      state === "accepted" ? "Accepted a version" : "Rejected a version",
      titleOf(version),
      { after: comment },
      transaction,
    );
    if (state === "accepted") await setCurrent(version, transaction);
  });
  await relabel({ id: versionId });
}

/** Accepts a delivered version, and makes it the current one. */
export const acceptVersion = (input: Input): Promise<void> => decide("accepted", input);

/** The same for a person, who has to say why if much is gone or nothing is there. A program asks for the verdict itself. */
export async function acceptKnowingly(input: Input): Promise<void> {
  requireRole("deliverer");
  const assessment = await getAssessment(await getVersion(input));
  const [loss] = assessment ? lossesIn(assessment) : [];
  if (loss && input.comment === "") {
    const what = loss.kind === "drop" ? "in spite of the sharp drop" : "although it has no members";
    throw new PdsError("INVALID", `State why it is accepted ${what}`, { field: "comment" });
  }
  await acceptVersion(input);
}

export const rejectVersion = (input: Input): Promise<void> => decide("rejected", input);
