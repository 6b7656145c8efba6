import { accessSync, constants } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { changeSetting } from "@/lib/console/audit/change-setting";
import type { deploymentFolderSchema } from "@/lib/console/schemas";
import { liesIn } from "@/lib/console/source-folders/lies-in";
import { listLocations, problemWithFolder } from "@/lib/console/source-folders/list-source-folders";
import { db } from "@/lib/db/database";
import { readSetting } from "@/lib/db/settings";
import { causeOf, PdsError } from "@/lib/errors";
import { git } from "@/lib/store/git/run-git";
import { deployedIn, isForeign } from "./marker";

export interface DeploymentFolder {
  /** Empty where none is set. */
  path: string;
  problem: string | undefined;
  workspace: boolean;
  git: boolean;
}

/** Why a folder that can be written is not this console's to deploy to. */
export async function conflictOf(path: string): Promise<string | undefined> {
  const source = (await listLocations()).find((location) => liesIn(location, path));
  if (source) return `it is inside the source folder ${source}, where a deployment could replace what was delivered`;
  const foreign = deployedIn(path).find(({ marker }) => isForeign(marker));
  return foreign && `another console deploys there, such as ${foreign.name}`;
}

/** Release 0.1.0 did not sign its markers. The audit log knows where this console has deployed. */
async function unsignedStranger(path: string): Promise<string | undefined> {
  const unsigned = deployedIn(path).filter(({ marker }) => marker.console === undefined);
  if (!unsigned[0]) return undefined;
  const events = await db().auditEvent.groupBy({ by: "after", where: { action: "Deployed a version" } });
  const folders = new Set(events.map(({ after }) => dirname(after ?? "")));
  if ([...folders].some((folder) => liesIn(folder, path) && liesIn(path, folder))) return undefined;
  return `another console has deployed there, such as ${unsigned[0].name}`;
}

async function problemWith(path: string): Promise<string | undefined> {
  if (path === "") return undefined;
  if (!isAbsolute(path)) return "it is not a full path";
  try {
    accessSync(path, constants.W_OK);
    return problemWithFolder(path) ?? (await conflictOf(path));
  } catch (error) {
    return causeOf(error);
  }
}

export async function deploymentOptions(): Promise<Pick<DeploymentFolder, "workspace" | "git">> {
  return { workspace: (await readSetting("deployWorkspace")) !== "", git: (await readSetting("deployGit")) !== "" };
}

export async function getDeploymentFolder(): Promise<DeploymentFolder> {
  requireRole("viewer");
  const path = await readSetting("deploymentFolder");
  return { path, problem: await problemWith(path), ...(await deploymentOptions()) };
}

/** Without a look at the folder itself. */
export async function hasDeploymentFolder(): Promise<boolean> {
  requireRole("viewer");
  return (await readSetting("deploymentFolder")) !== "";
}

/** An option that is left out stays as it is. */
export async function setDeploymentFolder({ path, ...options }: z.infer<typeof deploymentFolderSchema>): Promise<void> {
  requireRole("administrator");
  const problem = (await problemWith(path)) ?? (path && (await unsignedStranger(path)));
  if (problem) throw new PdsError("INVALID", `${path} cannot be used: ${problem}`, { field: "path" });
  if (options.git) await git(path, ["--version"]);
  await changeSetting("deploymentFolder", path && resolve(path));
  if (options.workspace !== undefined) await changeSetting("deployWorkspace", options.workspace ? "on" : "");
  if (options.git !== undefined) await changeSetting("deployGit", options.git ? "on" : "");
}
