import { extname } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import { PdsError } from "@/lib/errors";
import { readManualFile } from "./manual-files";

const TYPES: Record<string, string> = { ".png": "image/png", ".jpg": "image/jpeg", ".svg": "image/svg+xml" };

export async function getHelpImage({ name }: { name: string }): Promise<Blob> {
  requireRole("viewer");
  const type = TYPES[extname(name)];
  if (!type) throw new PdsError("NOT_FOUND", "The manual has no such picture.");
  return new Blob([new Uint8Array(await readManualFile(name))], { type });
}
