import { Readable } from "node:stream";
import { requireRole } from "@/lib/console/actors/actor";
import type { Download } from "@/lib/console/downloads/download";
import { currentLibraries } from "./library-rows";

/** The table as a settings file, which `--settings` reads too. */
export async function exportLibraries(): Promise<Download> {
  requireRole("viewer");
  const json = `${JSON.stringify({ pdsLibraries: await currentLibraries() }, null, 2)}\n`;
  return { name: "pds-libraries.json", type: "application/json", body: Readable.from([Buffer.from(json)]) };
}
