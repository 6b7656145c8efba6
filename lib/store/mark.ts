/** A database and its data folder bear one mark, so that neither is used with a stranger. */
import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { db } from "@/lib/db/database";
import { databaseSetting, databaseUrl, describeUrl, sqliteUrl } from "@/lib/db/database-url";
import type { Ask } from "@/lib/db/migrate";
import { PdsError } from "@/lib/errors";
import {
  asideFolder,
  databasePath,
  dataFolder,
  installationPath,
  namesIn,
  ORIGINAL_NAME,
  PACKAGE_NAME,
  packagesFolder,
  uploadsFolder,
} from "./data-folder";

const key = "installation";
const UUID_LENGTH = 36;
const IF_LOST = "If the database is lost, run: pds-console recover --adopt";

const readMark = (): string | undefined =>
  existsSync(installationPath()) ? readFileSync(installationPath(), "utf8").trim() : undefined;

function writeMark(id: string): void {
  const draft = `${installationPath()}.${randomUUID()}`;
  writeFileSync(draft, id, { flush: true });
  renameSync(draft, installationPath());
}

/** Tells this console from others. It stays the same when the console moves to another database. */
export const consoleId = (): string => readMark()?.slice(0, UUID_LENGTH) ?? "";

function refusal(cause: string, next: string): PdsError {
  return new PdsError(
    "CANNOT_START",
    `The data folder ${dataFolder()} ${cause}, so nothing was touched. Check ${databaseSetting()} and --data. ${next}`,
  );
}

/** The packages' names and the originals' ids. */
function storedFiles(): string[] {
  return [packagesFolder(), uploadsFolder(), asideFolder()]
    .flatMap(namesIn)
    .flatMap((name) => (PACKAGE_NAME.test(name) ? name : (ORIGINAL_NAME.exec(name)?.[1] ?? [])));
}

/** Before a database is opened: an empty one must not be made in the place of one that is elsewhere or lost. */
export function requireDatabase(): void {
  if (databaseUrl() === sqliteUrl(databasePath()) && !existsSync(databasePath()) && (readMark() || storedFiles()[0]))
    throw refusal("belongs to another database: it is in use, but has no console.db", IF_LOST);
}

/** Whether the database has recorded one of the folder's files. A package's number alone could be any console's. */
async function knowsAny(files: string[], url: string): Promise<boolean> {
  const packages = await db(url).extraction.findMany({ select: { package: true } });
  const originals = await db(url).source.findMany({ select: { uploadId: true } });
  const known = new Set([...packages.map((row) => row.package), ...originals.map((row) => row.uploadId)]);
  const telling = files.filter((name) => !/^\d+\.zip$/.test(name));
  return (telling.length > 0 ? telling : files).some((name) => known.has(name));
}

/** What a database says of itself. */
interface Found {
  url: string;
  mark: unknown;
  populated: boolean;
}

/** The refusals for which a database need not be up to date. */
function refuseStranger(marked: string | undefined, { url, mark, populated }: Found, adopt: boolean): void {
  if (marked !== undefined && marked === mark) return;
  const hasFiles = storedFiles().length > 0;
  if (marked !== undefined) {
    if (!adopt || (populated && hasFiles))
      throw refusal(`belongs to another database than ${describeUrl(url)}`, populated ? "" : IF_LOST);
  } else if (!hasFiles && populated && !adopt && url !== sqliteUrl(databasePath())) {
    throw refusal(
      `is empty, but ${describeUrl(url)} is in use`,
      "If the folder is lost, copy a backup's files there, or run: pds-console recover --adopt",
    );
  }
}

/** Another console's database must not be migrated by mistake: its own release would refuse it from then on. */
export async function checkBeforeMigrating(url: string, ask: Ask, adopt: boolean): Promise<void> {
  const [setting] = await ask(`SELECT "value" FROM "Setting" WHERE "key" = '${key}'`);
  const hasRows = async (table: string): Promise<boolean> => (await ask(`SELECT 1 FROM "${table}" LIMIT 1`)).length > 0;
  const populated = (await hasRows("Application")) || (await hasRows("User"));
  refuseStranger(readMark(), { url, mark: setting?.value, populated }, adopt);
}

/** `adopt` lets a folder go with an empty database, or an empty folder with any. */
export async function checkInstallation(url: string = databaseUrl(), adopt = false): Promise<void> {
  const marked = readMark();
  const { value } = (await db(url).setting.findUnique({ where: { key } })) ?? {};
  if (marked !== undefined && marked === value) return;
  const populated = (await db(url).application.count()) + (await db(url).user.count()) > 0;
  refuseStranger(marked, { url, mark: value, populated }, adopt);
  const unmarked = marked === undefined ? storedFiles() : [];
  if (unmarked.length > 0 && !(adopt && !populated) && !(await knowsAny(unmarked, url)))
    throw refusal(`has files that ${describeUrl(url)} does not know, and no mark`, IF_LOST);
  const id = (populated ? value : marked) ?? randomUUID();
  await db(url).$executeRaw`INSERT INTO "Setting" ("key", "value") VALUES (${key}, ${id}) ON CONFLICT DO NOTHING`;
  if (marked && !populated) await db(url).setting.update({ where: { key }, data: { value: marked } });
  writeMark((await db(url).setting.findUniqueOrThrow({ where: { key } })).value);
}

/** Ties the data folder to the database in use, and so to no other. */
export async function remarkInstallation(): Promise<void> {
  const value = `${consoleId()} ${randomUUID()}`;
  await db().setting.upsert({ where: { key }, create: { key, value }, update: { value } });
  writeMark(value);
}
