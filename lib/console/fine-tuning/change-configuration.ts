import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import type {
  exclusionsSchema,
  omitProjectSchema,
  saveFileSettingsSchema,
  versionFileSchema,
} from "@/lib/console/schemas";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import type { Configuration } from "@/lib/console/versions/version";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";

/** Changes one part of an opened version's configuration. It takes effect with the next extraction. */
function change(versionId: number, part: (configuration: Configuration) => Partial<Configuration>): Promise<void> {
  requireRole("deliverer");
  return exclusively(async (transaction) => {
    const version = await getOpenedVersion({ versionId }, transaction);
    const old = version.configuration;
    const after = { ...old, ...part(old) };
    const configuration = JSON.stringify(after);
    if (configuration === JSON.stringify(old)) return;
    await audit("Fine-tuned a version", titleOf(version), { before: old, after }, transaction);
    await transaction.version.update({ where: { id: versionId }, data: { configuration } });
  });
}

export function saveFileSettings({
  versionId,
  settings,
  replaces,
}: z.infer<typeof saveFileSettingsSchema>): Promise<void> {
  return change(versionId, ({ dumps }) => {
    const others = dumps.filter(({ path }) => path !== replaces);
    if (others.some(({ path }) => path.toLowerCase() === settings.path.toLowerCase()))
      throw new PdsError("CONFLICT", `${settings.path} already has settings of its own`, { field: "path" });
    return { dumps: [...others, settings].sort((a, b) => a.path.localeCompare(b.path)) };
  });
}

export function deleteFileSettings({ versionId, path }: z.infer<typeof versionFileSchema>): Promise<void> {
  return change(versionId, ({ dumps }) => ({ dumps: dumps.filter((dump) => dump.path !== path) }));
}

export function saveExclusions({ versionId, exclude, seen }: z.infer<typeof exclusionsSchema>): Promise<void> {
  return change(versionId, (old) => {
    if (seen && seen.join("\n") !== old.exclude.join("\n"))
      throw new PdsError(
        "CONFLICT",
        `Someone else has changed the patterns to: ${old.exclude.join(", ") || "none"}. Nothing was saved. Save again to replace them with yours.`,
      );
    return { exclude: exclude.filter((pattern) => pattern.trim() !== "") };
  });
}

export function omitProject({ versionId, scope, omit }: z.infer<typeof omitProjectSchema>): Promise<void> {
  return change(versionId, ({ omitted }) => ({
    omitted: [...omitted.filter((each) => each !== scope), ...(omit ? [scope] : [])],
  }));
}
