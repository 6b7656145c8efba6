import { expect, test } from "vitest";
import { saveFileSettings } from "@/lib/console/fine-tuning/change-configuration";
import { changeFiles } from "@/lib/console/fine-tuning/change-files";
import { pendingChanges } from "@/lib/console/review/pending-changes";
import { changeFilesSchema, importSchema } from "@/lib/console/schemas";
import { getVersion } from "@/lib/console/versions/get-version";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { fileSettingsSchema } from "@/lib/extraction/settings/settings";
import { delivered, freshConsole } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { importLibraries } from "./import-libraries";
import { currentLibraries } from "./library-rows";

const FILES = { "L.COPYX": punched({ A: ["1"] }) };

test("a library keeps its member file extension, and without one is exactly as before", async () => {
  await freshConsole();
  const { version } = await delivered(FILES);
  async function save(more: object) {
    await importLibraries(importSchema.parse({ pdsLibraries: [{ libraryExtension: "COPYX", ...more }] }));
    return [await currentLibraries(), await (await pendingChanges(version)).byLibraries()];
  }
  for (const none of [{}, { memberExtension: "" }]) {
    expect(await save({ memberExtension: ".nsp" })).toEqual([
      [{ ...PREDEFINED_LIBRARY, memberExtension: "nsp" }],
      true,
    ]);
    expect(await save(none)).toStrictEqual([[PREDEFINED_LIBRARY], false]);
  }
});

test("a file's extension outlasts other changes, and an empty one leaves no trace", async () => {
  await freshConsole();
  const { versionId } = await delivered(FILES);
  const own = async () => (await getVersion({ versionId })).configuration.dumps;
  const plain = fileSettingsSchema.parse({ path: "L.COPYX" });
  async function change(changes: object) {
    const input = { versionId, paths: ["L.COPYX"], reading: { as: "dump", changes } };
    // The form parses it, and then the server.
    await changeFiles(changeFilesSchema.parse(JSON.parse(JSON.stringify(changeFilesSchema.parse(input)))));
    return own();
  }
  await change({ memberExtension: "nsp" });
  expect(await change({ leftMargin: 1 })).toEqual([{ ...plain, memberExtension: "nsp" }]);
  expect(JSON.stringify(await change({ memberExtension: "" }))).toBe(JSON.stringify([plain]));

  const settings = fileSettingsSchema.parse({ path: "L.COPYX", memberExtension: " " });
  await saveFileSettings({ versionId, settings, replaces: "L.COPYX" });
  expect(await own()).toStrictEqual([plain]);
});
