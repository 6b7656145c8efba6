import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { db } from "@/lib/db/database";
import { databaseUrl, describeUrl } from "@/lib/db/database-url";
import { PdsError } from "@/lib/errors";
import { dataFolder, installationPath } from "./data-folder";

const key = "installation";

function writeMark(id: string): void {
  const draft = `${installationPath()}.${randomUUID()}`;
  writeFileSync(draft, id, { flush: true });
  renameSync(draft, installationPath());
}

/**
 * A database and its data folder bear one mark. Files that the database does not know are swept away,
 * so starting with another database, as when DATABASE_URL is forgotten, would delete them all.
 */
export async function checkInstallation(url: string = databaseUrl()): Promise<void> {
  const marked = existsSync(installationPath()) ? readFileSync(installationPath(), "utf8") : undefined;
  const { value } = (await db(url).setting.findUnique({ where: { key } })) ?? {};
  if (marked === undefined) {
    const id = value ?? randomUUID();
    await db(url).$executeRaw`INSERT INTO "Setting" ("key", "value") VALUES (${key}, ${id}) ON CONFLICT DO NOTHING`;
    writeMark((await db(url).setting.findUniqueOrThrow({ where: { key } })).value);
  } else if (marked !== value) {
    throw new PdsError(
      "CANNOT_START",
      `The data folder ${dataFolder()} belongs to another database than ${describeUrl(url)}, so nothing was touched. Check DATABASE_URL and --data.`,
    );
  }
}

/** Ties the data folder to the database in use, and so to no other. */
export async function remarkInstallation(): Promise<void> {
  const value = randomUUID();
  await db().setting.upsert({ where: { key }, create: { key, value }, update: { value } });
  writeMark(value);
}
