import { requireRole } from "@/lib/console/actors/actor";
import { db, type Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";

export interface Application {
  id: number;
  name: string;
}

export async function getApplication({ id }: { id: number }, database: Transaction = db()): Promise<Application> {
  requireRole("viewer");
  const application = await database.application.findUnique({ where: { id }, select: { id: true, name: true } });
  if (!application) throw new PdsError("NOT_FOUND", "This application does not exist. It may have been deleted.");
  return application;
}
