import { access, constants, statfs } from "node:fs/promises";
import { packagesFolder, uploadsFolder } from "./data-folder";

export interface DiskSpace {
  /** What this process's user may still write. */
  freeBytes: number;
  totalBytes: number;
}

async function spaceIn(folder: string): Promise<DiskSpace> {
  await access(folder, constants.W_OK);
  const { bavail, blocks, bsize } = await statfs(folder);
  return { freeBytes: bavail * bsize, totalBytes: blocks * bsize };
}

/** Of the fuller disk, where uploads and packages are on two. Throws if either cannot be written. */
export async function diskSpace(): Promise<DiskSpace> {
  const [packages, uploads] = [await spaceIn(packagesFolder()), await spaceIn(uploadsFolder())];
  return uploads.freeBytes < packages.freeBytes ? uploads : packages;
}
