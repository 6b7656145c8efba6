import { db } from "@/lib/db/database";
import type { Choices } from "@/lib/inventory/references/choices";
import type { Kind } from "@/lib/inventory/references/reference";

/** What the users of a version's application have settled about its references. */
export async function choicesFor(versionId: number): Promise<Choices> {
  const application = await db().application.findFirst({
    where: { versions: { some: { id: versionId } } },
    select: { searchOrder: true, resolutions: { orderBy: { id: "asc" } } },
  });
  return {
    searchOrder: JSON.parse(application?.searchOrder ?? "[]"),
    resolutions: (application?.resolutions ?? []).map(({ kind, name, member, standsFor }) => ({
      kind: kind as Kind,
      name,
      member,
      standsFor: standsFor.split(" ").filter(Boolean),
    })),
  };
}
