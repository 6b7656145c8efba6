import { db, type Transaction } from "./database";

export type SettingKey = "deploymentFolder" | "deployWorkspace" | "deployGit" | "vendorPatterns";

/** Empty where it is not set. */
export async function readSetting(key: SettingKey, database: Transaction = db()): Promise<string> {
  return (await database.setting.findUnique({ where: { key } }))?.value ?? "";
}
