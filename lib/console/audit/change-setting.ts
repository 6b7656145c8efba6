import { exclusively } from "@/lib/db/database";
import { readSetting, type SettingKey } from "@/lib/db/settings";
import { audit } from "./audit";

const LABELS: Record<SettingKey, string> = {
  deploymentFolder: "Deployment folder",
  deployWorkspace: "Deploy a workspace",
  deployGit: "Keep a history in Git",
  vendorPatterns: "Vendor names",
};

export function changeSetting(key: SettingKey, value: string): Promise<void> {
  return exclusively(async (transaction) => {
    const before = await readSetting(key, transaction);
    if (before === value) return;
    await transaction.setting.upsert({ where: { key }, create: { key, value }, update: { value } });
    await audit("Changed a setting", LABELS[key], { before, after: value }, transaction);
  });
}
