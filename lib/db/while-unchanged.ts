import { remembered } from "@/lib/remembered";
import { db } from "./database";
import { databaseUrl, isPostgresql } from "./database-url";

const MOST_KEPT = 100;

/** SQLite counts the writes of other connections and those of this one apart. */
async function writesSoFar(): Promise<string> {
  const [row] = await db().$queryRaw<
    { writes: string }[]
  >`SELECT "data_version" || ' ' || total_changes() AS "writes" FROM pragma_data_version`;
  return `${databaseUrl()} ${row?.writes}`;
}

/**
 * Makes a function that gives the same result again until anything in the database changes, which one query tells.
 * `read` must depend on the database alone, and nobody may change its result. PostgreSQL cannot tell, and is always read.
 */
export function whileUnchanged<Key, Result>(read: (key: Key) => Promise<Result>): (key: Key) => Promise<Result> {
  const kept = new Map<string, Promise<Result>>();
  let keptAt = "";
  return async (key) => {
    if (isPostgresql(databaseUrl())) return read(key);
    const now = await writesSoFar();
    if (now !== keptAt || kept.size >= MOST_KEPT) kept.clear();
    keptAt = now;
    return remembered(kept, JSON.stringify(key), () => read(key));
  };
}
