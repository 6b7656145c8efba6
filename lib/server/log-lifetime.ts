import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { log } from "@/lib/log";
import { dataFolder } from "@/lib/store/data-folder";
import { version } from "@/package.json";

/** Says in the log what this process works on, and later that it stopped in good order. */
export function logLifetime(command: "serve" | "worker"): void {
  const engine = isPostgresql(databaseUrl()) ? "PostgreSQL" : "SQLite";
  log.info({ command, release: version, data: dataFolder(), engine }, "Started");
  process.once("exit", (code) => code === 0 && log.info({ command }, "Stopped"));
}
