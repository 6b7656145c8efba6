import { randomBytes } from "node:crypto";
import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { db } from "@/lib/db/database";
import { asideFolder, KEPT, LABEL, ORIGINAL_NAME, packagePath, ROWS } from "@/lib/store/data-folder";
import { newPackageName } from "@/lib/store/packages";
import { type AsideFile, listAside, moveDescribed } from "@/lib/store/set-aside";
import { type Label, readLabel } from "./label";
import { readRowFile } from "./row-file";

export interface LostFile extends AsideFile {
  /** What a package is the content of, or an original the source of, if a package that was set aside says so. */
  label: Label | undefined;
}

/** A crash may have come between moving a package and what describes it. */
export function describing(name: string, ending: string): string {
  const moved = join(asideFolder(), name) + ending;
  return existsSync(moved) ? moved : packagePath(name) + ending;
}

export const uploadIdOf = ({ name }: AsideFile): string | undefined => ORIGINAL_NAME.exec(name)?.[1];

/** The files that are set aside, those of the oldest version first. */
export function listLost(): LostFile[] {
  const files = listAside().map((file) => {
    const label = file.kind === "package" ? readLabel(describing(file.name, LABEL)) : undefined;
    return {
      ...file,
      label: label && JSON.parse(label.extraction.summary).packageBytes === file.bytes ? label : undefined,
    };
  });
  const owners = new Map(files.flatMap(({ label }) => label?.sources.map(({ uploadId }) => [uploadId, label]) ?? []));
  const order = ({ label, name }: LostFile): string => `${label?.version.createdAt ?? "~"} ${name}`;
  return files
    .map((file) => ({ ...file, label: file.label ?? owners.get(uploadIdOf(file) ?? "") }))
    .sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

export async function hasItsRows({ name }: AsideFile): Promise<boolean> {
  try {
    for await (const _ of readRowFile(describing(name, ROWS)));
    return true;
  } catch {
    return false;
  }
}

/** The name under which a package can come back. It is given another if its own is in use. */
export async function freePackageName({ name }: AsideFile): Promise<string> {
  if (!existsSync(packagePath(name)) && (await db().extraction.count({ where: { package: name } })) === 0) return name;
  const free = newPackageName(0);
  moveDescribed(join(asideFolder(), name), join(asideFolder(), free));
  return free;
}

/** The id under which any file can come back as an original. */
export async function asOriginal(file: AsideFile): Promise<string> {
  const own = uploadIdOf(file);
  if (own && (await db().source.count({ where: { uploadId: own } })) === 0) return own;
  const uploadId = randomBytes(16).toString("hex");
  renameSync(join(asideFolder(), file.name), join(asideFolder(), uploadId + KEPT));
  return uploadId;
}
