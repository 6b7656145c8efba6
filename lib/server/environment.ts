import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { noteDatabaseNamedIn } from "@/lib/db/database-url";
import { causeOf, PdsError } from "@/lib/errors";
import { DEVELOPING, ROOT } from "./installation";

const MODE = DEVELOPING ? "development" : "production";
/** The files that Next would read, the one that wins first. */
const FILES = [`.env.${MODE}.local`, ".env.local", `.env.${MODE}`, ".env"];

/** Reads the settings once, before anything opens. Left to Next, they could change the database after its mark was checked. */
export function readEnvironment(): void {
  const named = process.env.PDS_ENV_FILE;
  const paths =
    named === undefined ? FILES.map((name) => join(ROOT, name)).filter(existsSync) : [named].filter(Boolean);
  for (const path of paths) {
    try {
      const settings = Object.entries(parseEnv(readFileSync(path, "utf8")));
      for (const [name, value] of settings.filter(([each]) => process.env[each] === undefined)) {
        process.env[name] = value;
        if (name === "DATABASE_URL") noteDatabaseNamedIn(path);
      }
    } catch (cause) {
      throw new PdsError(
        "CANNOT_START",
        `The settings in ${path} cannot be read: ${causeOf(cause)}. Mend that, or set PDS_ENV_FILE.`,
        { cause },
      );
    }
  }
  // Next then applies no file, and when it reloads them in development it leaves what is set.
  process.env.__NEXT_PROCESSED_ENV = "true";
  process.env.DATABASE_URL ??= "";
}
