import { isAbsolute, resolve } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import { audit } from "@/lib/console/audit/audit";
import { db, unlessTaken } from "@/lib/db/database";
import { readSetting } from "@/lib/db/settings";
import { PdsError } from "@/lib/errors";
import { liesIn } from "./lies-in";
import { problemWithFolder } from "./list-source-folders";

function requireChangeable(): void {
  requireRole("administrator");
  if (process.env.PDS_SOURCE_ROOT)
    throw new PdsError(
      "FORBIDDEN",
      "PDS_SOURCE_ROOT sets the only source folder. Change it where the server is started.",
    );
}

export async function addSourceFolder({ path }: { path: string }): Promise<void> {
  requireChangeable();
  const deployed = await readSetting("deploymentFolder");
  const holdsDeployed = deployed !== "" && liesIn(path, deployed);
  const problem = isAbsolute(path)
    ? (problemWithFolder(path) ?? (holdsDeployed && `it holds the deployment folder ${deployed}`))
    : "it is not a full path";
  if (problem) throw new PdsError("INVALID", `${path} cannot be used: ${problem}`, { field: "path" });
  await unlessTaken(
    db().sourceFolder.create({ data: { path: resolve(path) } }),
    "path",
    "This folder is already listed",
  );
  await audit("Added a source folder", resolve(path));
}

export async function removeSourceFolder({ path }: { path: string }): Promise<void> {
  requireChangeable();
  if ((await db().sourceFolder.deleteMany({ where: { path } })).count > 0) await audit("Removed a source folder", path);
}
