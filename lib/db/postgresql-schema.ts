import type { Client } from "pg";
import { PdsError } from "@/lib/errors";

/** The catalogue, because looking a name up fails in a schema that the role may not use. */
const HOLDERS = `
  SELECT nspname AS "schema", bool_or(relname = 'pgboss_version') AS "settled"
  FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE relname IN ('Extraction', 'pgboss_version') AND has_table_privilege(pg_class.oid, 'INSERT')
  GROUP BY nspname`;

export interface Schema {
  name: string;
  /** A statement finds its tables there without being told to. */
  isDefault: boolean;
}

/**
 * Where the console's tables are, or are to be made. Releases without pg-boss read `public` whatever they were told, and
 * may have left empty tables in the role's own schema, so `public` comes before any schema that lacks pg-boss's tables.
 */
export async function findSchema(client: Client, named: string | undefined): Promise<Schema> {
  const { rows: holders } = await client.query<{ schema: string; settled: boolean }>(HOLDERS);
  const { rows } = await client.query<{ path: string[] }>(`SELECT current_schemas(false)::text[] AS "path"`);
  const path = rows[0]?.path ?? [];
  const wanted = named ? [named] : path;
  const name =
    wanted.find((each) => holders.some(({ schema, settled }) => settled && schema === each)) ??
    holders.find(({ schema }) => schema === "public")?.schema ??
    wanted[0];
  if (!name)
    throw new PdsError(
      "CANNOT_START",
      "The role in DATABASE_URL has no schema to make tables in. Give it one, or name one with ?schema=.",
    );
  // Prisma does not escape it.
  if (name.includes('"'))
    throw new PdsError(
      "CANNOT_START",
      `The schema ${name} has a quotation mark in its name. Name another with ?schema=.`,
    );
  return { name, isDefault: name === path[0] };
}
