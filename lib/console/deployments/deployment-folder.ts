import { accessSync, constants } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import { changeSetting } from "@/lib/console/audit/change-setting";
import { problemWithFolder } from "@/lib/console/source-folders/list-source-folders";
import { readSetting } from "@/lib/db/settings";
import { causeOf, PdsError } from "@/lib/errors";

export interface DeploymentFolder {
  /** Empty where none is set. */
  path: string;
  problem: string | undefined;
}

function problemWith(path: string): string | undefined {
  if (path === "") return undefined;
  if (!isAbsolute(path)) return "it is not a full path";
  try {
    accessSync(path, constants.W_OK);
    return problemWithFolder(path);
  } catch (error) {
    return causeOf(error);
  }
}

export async function getDeploymentFolder(): Promise<DeploymentFolder> {
  requireRole("viewer");
  const path = await readSetting("deploymentFolder");
  return { path, problem: problemWith(path) };
}

export async function setDeploymentFolder({ path }: { path: string }): Promise<void> {
  requireRole("administrator");
  const problem = problemWith(path);
  if (problem) throw new PdsError("INVALID", `${path} cannot be used: ${problem}`, { field: "path" });
  await changeSetting("deploymentFolder", path && resolve(path));
}
