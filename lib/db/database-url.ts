import { pathToFileURL } from "node:url";
import { PdsError } from "@/lib/errors";

export const isPostgresql = (url: string): boolean => /^postgres(ql)?:\/\//.test(url);

export const sqliteUrl = (path: string): string => pathToFileURL(path).href;

/** For messages, which must not hold a password. */
export const describeUrl = (url: string): string => url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/, "");

/** Names the database for when DATABASE_URL does not. The environment carries it to the pages and the jobs. */
export function setDefaultDatabase(url: string): void {
  process.env.PDS_DEFAULT_DATABASE = url;
}

let namedIn: string | undefined;

export function noteDatabaseNamedIn(file: string): void {
  namedIn = file;
}

/** For messages: whoever did not set the variable would not think of a file. */
export const databaseSetting = (): string => (namedIn ? `DATABASE_URL in ${namedIn}` : "DATABASE_URL");

export function databaseUrl(): string {
  const url = process.env.DATABASE_URL || process.env.PDS_DEFAULT_DATABASE || "";
  if (url.startsWith("file:") || isPostgresql(url)) return url;
  throw new PdsError(
    "CANNOT_START",
    "DATABASE_URL names no supported database. Unset it, or use postgresql://… or file:/path/console.db.",
  );
}
