import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { PdsError } from "@/lib/errors";

/** The pages' bundle cannot tell where it is installed, so the server says. */
const root = (): string => process.env.PDS_INSTALLATION_DIR ?? ".";

export async function manualFiles(): Promise<string[]> {
  const entries = await readdir(join(root(), "docs"), { withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
}

/** The name comes from an address. It is looked up in the folder's list, so it can lead nowhere else. */
export async function readManualFile(name: string): Promise<Buffer> {
  if (!(await manualFiles()).includes(name)) throw new PdsError("NOT_FOUND", "The manual has no such page.");
  return readFile(join(root(), "docs", name));
}

export function readReadme(): Promise<string> {
  return readFile(join(root(), "README.md"), "utf8");
}
