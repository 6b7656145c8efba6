import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import type {
  codePageSchema,
  correctionKeySchema,
  detectionSchema,
  exclusionsSchema,
  omitProjectSchema,
  saveFileSettingsSchema,
  versionFileSchema,
} from "@/lib/console/schemas";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import type { Configuration } from "@/lib/console/versions/version";
import { tidied } from "@/lib/console/versions/version-rows";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { correctionKey } from "@/lib/extraction/settings/plan";

/** Changes one part of an opened version's configuration. It takes effect with the next extraction. */
export function changeConfiguration(
  versionId: number,
  part: (configuration: Configuration) => Partial<Configuration>,
): Promise<void> {
  requireRole("deliverer");
  return exclusively(async (transaction) => {
    const version = await getOpenedVersion({ versionId }, transaction);
    const old = version.configuration;
    const after = tidied({ ...old, ...part(old) });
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
  return changeConfiguration(versionId, ({ dumps, contents }) => {
    const others = dumps.filter(({ path }) => path !== replaces);
    if (others.some(({ path }) => path.toLowerCase() === settings.path.toLowerCase()))
      throw new PdsError("CONFLICT", `${settings.path} already has settings of its own`, { field: "path" });
    return {
      dumps: [...others, settings].sort((a, b) => a.path.localeCompare(b.path)),
      // What a file was said to be would go before its settings.
      contents: contents?.filter((each) => correctionKey(each) !== correctionKey(settings)),
    };
  });
}

export function deleteFileSettings({ versionId, path }: z.infer<typeof versionFileSchema>): Promise<void> {
  return changeConfiguration(versionId, ({ dumps }) => ({ dumps: dumps.filter((dump) => dump.path !== path) }));
}

export function saveExclusions({ versionId, exclude, seen }: z.infer<typeof exclusionsSchema>): Promise<void> {
  return changeConfiguration(versionId, (old) => {
    if (seen && seen.join("\n") !== old.exclude.join("\n"))
      throw new PdsError(
        "CONFLICT",
        `Someone else has changed the patterns to: ${old.exclude.join(", ") || "none"}. Nothing was saved. Save again to replace them with yours.`,
      );
    return { exclude: exclude.filter((pattern) => pattern.trim() !== "") };
  });
}

export function omitProject({ versionId, scope, omit }: z.infer<typeof omitProjectSchema>): Promise<void> {
  return changeConfiguration(versionId, ({ omitted }) => ({
    omitted: [...omitted.filter((each) => each !== scope), ...(omit ? [scope] : [])],
  }));
}

export function setDetection({ versionId, auto }: z.infer<typeof detectionSchema>): Promise<void> {
  return changeConfiguration(versionId, () => ({ auto }));
}

export function deleteCorrection({ versionId, ...key }: z.infer<typeof correctionKeySchema>): Promise<void> {
  return changeConfiguration(versionId, ({ contents }) => ({
    contents: contents?.filter((each) => correctionKey(each) !== correctionKey(key)),
  }));
}

export function setCodePage({ versionId, codePage }: z.infer<typeof codePageSchema>): Promise<void> {
  return changeConfiguration(versionId, () => ({ codePage }));
}
