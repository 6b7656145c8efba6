import { setImmediate } from "node:timers/promises";
import { databaseUrl } from "@/lib/db/database-url";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";
import { isPattern, matcherOf, plainPartOf } from "./name-pattern";

/** The members of an extraction in the order of their names. It takes some 30 bytes for each. */
interface NameIndex {
  /** Each name's search key, on a line of its own. */
  text: string;
  /** Where the next line starts. */
  ends: number[];
  ids: number[];
}

const KEPT_INDEXES = 4;
/** Few enough not to hold up other requests. */
const NAMES_AT_ONCE = 10_000;

interface Kept {
  ready?: NameIndex;
  reading: Promise<void>;
}

const indexes = new Map<string, Kept>();

async function readIndex(extractionId: number): Promise<NameIndex> {
  const order = Prisma.sql`ORDER BY "nameKey", "path"`;
  const [texts, ends, ids]: [string[], number[], number[]] = [[], [], []];
  for (let end = 0; ids.length === texts.length * NAMES_AT_ONCE; await setImmediate()) {
    const rows = await joinedColumn(
      Prisma.sql`"id" || ' ' || replace("nameKey", ${"\n"}, ${"\r"})`,
      Prisma.sql`(SELECT "id", "nameKey", "path" FROM "Member" WHERE "extractionId" = ${extractionId} ${order} LIMIT ${NAMES_AT_ONCE} OFFSET ${ids.length}) AS "some"`,
      order,
    );
    const keys = rows.map((row) => row.slice(row.indexOf(" ") + 1));
    for (const row of rows) ids.push(Number.parseInt(row, 10));
    for (const key of keys) {
      end += key.length + 1;
      ends.push(end);
    }
    texts.push(keys.join("\n"));
  }
  return { text: texts.join("\n"), ends, ids };
}

/** Starts to read the index, unless it is kept. */
export function nameIndexOf(extractionId: number): Kept {
  const key = `${databaseUrl()} ${extractionId}`;
  const entry: Kept = indexes.get(key) ?? {
    reading: readIndex(extractionId).then(
      (index) => {
        entry.ready = index;
      },
      // The database's own search stands in, and reports what is wrong.
      () => void indexes.delete(key),
    ),
  };
  // Set anew, it is the last to be dropped.
  indexes.delete(key);
  indexes.set(key, entry);
  for (const oldest of indexes.keys()) if (indexes.size > KEPT_INDEXES) indexes.delete(oldest);
  return entry;
}

/**
 * The members of a finished extraction whose search keys contain one or match a pattern, in the order of their names.
 * No database index helps with that. Nothing until the names are read, or for a key with a line end.
 */
export function idsOfNames(extractionId: number, key: string): number[] | undefined {
  const { ready } = nameIndexOf(extractionId);
  if (!ready || /[\n\r]/.test(key)) return undefined;
  const { text, ends, ids } = ready;
  const found: number[] = [];
  const matches = isPattern(key) ? matcherOf(key) : undefined;
  const part = plainPartOf(key);
  for (let line = 0, start = 0; line < ids.length; start = ends[line++] as number) {
    const at = text.indexOf(part, start);
    if (at < 0) break;
    while ((ends[line] as number) <= at) line++;
    if (!matches || matches(text.slice(ends[line - 1] ?? 0, (ends[line] as number) - 1)))
      found.push(ids[line] as number);
  }
  return found;
}
