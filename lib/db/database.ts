import { codeOf, PdsError } from "@/lib/errors";
import { databaseUrl, isPostgresql } from "./database-url";
import { type Prisma, PrismaClient } from "./generated/client";
import { PrismaClient as PostgresqlClient } from "./generated/postgresql/client";
import { postgresqlAdapter } from "./postgresql-adapter";
import { SqliteAdapter } from "./sqlite-adapter";

export type Transaction = Prisma.TransactionClient;

/** How long a write waits for another process's write. */
export const BUSY_TIMEOUT_MS = 30_000;

function connect(url: string): PrismaClient {
  const transactionOptions = { maxWait: BUSY_TIMEOUT_MS, timeout: BUSY_TIMEOUT_MS };
  if (!isPostgresql(url))
    return new PrismaClient({ adapter: new SqliteAdapter({ url, timeout: BUSY_TIMEOUT_MS }), transactionOptions });
  // Both clients are generated from one schema.
  return new PostgresqlClient({ adapter: postgresqlAdapter(url), transactionOptions }) as unknown as PrismaClient;
}

// Next loads this module once per bundle. Two clients in one thread could wait for each other's lock for ever.
const shared = globalThis as { pdsDatabases?: Map<string, PrismaClient> };

export function db(url: string = databaseUrl()): PrismaClient {
  shared.pdsDatabases ??= new Map();
  const client = shared.pdsDatabases.get(url) ?? connect(url);
  shared.pdsDatabases.set(url, client);
  return client;
}

/** A transaction that no other such runs beside, so what it reads still holds when it writes. In SQLite none ever does. */
export function exclusively<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  return db().$transaction(async (transaction) => {
    if (isPostgresql(databaseUrl())) await transaction.$executeRaw`SELECT pg_advisory_xact_lock(1)`;
    return work(transaction);
  });
}

/** Awaits a write, and explains it under a form's field if a unique index refuses it. */
export async function unlessTaken<T>(write: Promise<T>, field: string, message: string): Promise<T> {
  try {
    return await write;
  } catch (cause) {
    throw codeOf(cause) === "P2002" ? new PdsError("CONFLICT", message, { cause, field }) : cause;
  }
}
