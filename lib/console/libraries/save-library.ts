import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import type { saveLibrarySchema } from "@/lib/console/schemas";
import { db, unlessTaken } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { changingLibraries } from "./changing-libraries";
import { toLibraryRow } from "./library-rows";

/** Adds an entry, or replaces the one that is being edited. Returns its id. */
export async function saveLibrary({ library, edited }: z.infer<typeof saveLibrarySchema>): Promise<number> {
  requireRole("administrator");
  const row = toLibraryRow(library);
  const taken = `There is already a library for ${library.libraryExtension}`;
  if (!edited)
    return (
      await unlessTaken(
        changingLibraries((transaction) => transaction.library.create({ data: row })),
        "libraryExtension",
        taken,
      )
    ).id;
  const update = changingLibraries((transaction) =>
    transaction.library.updateMany({ where: edited, data: { ...row, revision: { increment: 1 } } }),
  );
  if ((await unlessTaken(update, "libraryExtension", taken)).count > 0) return edited.id;
  const happened = (await db().library.count({ where: { id: edited.id } })) > 0 ? "changed" : "deleted";
  throw new PdsError(
    "CONFLICT",
    `Someone else ${happened} this library after you opened it, so nothing was saved. Cancel to see the table as it is now, then make your change again.`,
  );
}
