import { requireRole } from "@/lib/console/actors/actor";
import { changingLibraries } from "./changing-libraries";

export async function deleteLibrary({ id }: { id: number }): Promise<void> {
  requireRole("administrator");
  await changingLibraries((transaction) => transaction.library.deleteMany({ where: { id } }));
}
