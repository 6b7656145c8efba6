import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { trustProcess } from "@/lib/console/actors/actor";
import { saveApplication } from "@/lib/console/applications/save-application";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { addSourceFolder } from "@/lib/console/source-folders/change-source-folders";
import { getVersion } from "@/lib/console/versions/get-version";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import { db } from "@/lib/db/database";
import { migrate } from "@/lib/db/migrate";
import { takeJob } from "@/lib/jobs/queue";
import { runJob } from "@/lib/server/run-job";
import { chooseDataFolder, namesIn } from "@/lib/store/data-folder";
import { openStore } from "@/lib/store/open-store";
import { storeUpload } from "@/lib/store/uploads";
import type { Files } from "./fixtures";
import { databaseFor, POSTGRESQL } from "./postgresql";
import { scratch } from "./scratch";

export const ROOT = join(import.meta.dirname, "../..");

/** A console of this test's own, with a real database. */
export async function freshConsole(data = scratch()) {
  vi.stubEnv("PDS_SOURCE_ROOT", "");
  vi.stubEnv("DATABASE_URL", POSTGRESQL ? await databaseFor(data) : "");
  trustProcess();
  await openStore({ data, root: ROOT });
  const client = db();
  onTestFinished(() => client.$disconnect());
  return data;
}

export async function runJobs() {
  for (let job = await takeJob(); job; job = await takeJob()) await runJob(job);
}

export async function placeWith(files: Files) {
  const location = scratch(files);
  await addSourceFolder({ path: location });
  return { location, path: "" };
}

/** Adds a version from a folder with these files, and leaves its job waiting. */
export async function queued(files: Files, application?: number, auto?: boolean) {
  const applicationId = application ?? (await saveApplication({ name: `App ${await db().application.count()}` }));
  const source = await placeWith(files);
  const versionId = await addVersion({
    applicationId,
    name: await suggestVersionName({ applicationId }),
    source,
    auto,
  });
  return { applicationId, versionId, folder: source.location };
}

export async function delivered(files: Files, application?: number, auto?: boolean) {
  const key = await queued(files, application, auto);
  await runJobs();
  const version = await getVersion(key);
  return { ...key, version, extractionId: version.content?.extractionId };
}

/** A data folder whose SQLite database has the first migration alone. */
export async function firstSchema() {
  const first = "prisma/migrations/0001_libraries_and_deliveries/migration.sql";
  const data = scratch();
  vi.stubEnv("DATABASE_URL", "");
  chooseDataFolder(data);
  await migrate(scratch({ [first]: readFileSync(join(ROOT, first)) }));
  return data;
}

/** Adds a version from an uploaded dump, and extracts it. */
export async function uploaded(dump: string, application?: number) {
  const applicationId = application ?? (await saveApplication({ name: `App ${await db().application.count()}` }));
  const source = { uploadId: await storeUpload("L.COPYX", Buffer.from(dump)) };
  const versionId = await addVersion({ applicationId, name: await suggestVersionName({ applicationId }), source });
  await runJobs();
  return { applicationId, versionId, ...source };
}

/** The paths of the packages in a data folder, the oldest first. */
export const packagesIn = (data: string, folder = "packages") =>
  namesIn(join(data, folder))
    .filter((name) => name.endsWith(".zip"))
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
    .map((name) => join(data, folder, name));

export function replaceIn(path: string, text: string, other: string) {
  writeFileSync(path, readFileSync(path, "latin1").replace(text, other), "latin1");
}
