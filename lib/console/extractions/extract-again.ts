import { requireRole } from "@/lib/console/actors/actor";
import { exclusively } from "@/lib/db/database";
import { queueExtraction } from "./queue-extraction";

/** Extracts a version's sources with today's settings. What it shows now is replaced only on success. */
export function extractAgain({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  return exclusively((transaction) => queueExtraction(versionId, transaction));
}
