import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import type { Member } from "@/lib/console/review/list-members";
import type { correctMemberSchema } from "@/lib/console/schemas";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import type { Correction } from "@/lib/extraction/settings/plan";
import { correctionKey } from "@/lib/extraction/settings/plan";
import { changeConfiguration } from "./change-configuration";

/** Says what the member at a path is. It is written as that from the next extraction on, in later versions too. */
export async function correctMember({ versionId, path, content }: z.infer<typeof correctMemberSchema>): Promise<void> {
  requireRole("deliverer");
  const { extractionId } = (await getExtractedVersion({ versionId })).content;
  const member = await db().member.findUnique({ where: { extractionId_path: { extractionId, path } } });
  if (!member) throw new PdsError("NOT_FOUND", `This version has no member at ${path}. Reload the page.`);
  const key = await correctionKeyOf(member);
  await changeConfiguration(versionId, ({ contents = [] }) => ({
    contents: [
      ...contents.filter((each) => correctionKey(each) !== correctionKey(key)),
      ...(content ? [{ ...key, content }] : []),
    ],
  }));
}

/** A correction names a member as it was delivered, since its written name changes with its content. */
export async function correctionKeyOf({
  extractionId,
  dump,
  name,
  path,
  delivered,
}: Member): Promise<Omit<Correction, "content">> {
  if (dump === "") return { path: delivered ?? path };
  const folder = await db().dump.findFirst({ where: { extractionId, path: dump }, select: { delivered: true } });
  return { path: folder?.delivered ?? dump, member: name };
}
