import type { PrismaPg } from "@prisma/adapter-pg";
import type { Client } from "pg";
import { type PostgresqlAddress, readAddress } from "./postgresql-address";
import { closeWhenSilent, connectTo } from "./postgresql-connect";
import { away, explain } from "./postgresql-errors";
import { findSchema, type Schema } from "./postgresql-schema";
import { storable } from "./storable";

type Adapter = Awaited<ReturnType<PrismaPg["connect"]>>;
type Query = Parameters<Adapter["queryRaw"]>[0];
type Queryable = Pick<Adapter, "queryRaw" | "executeRaw">;

/** A process that stalls inside a transaction loses it, so that its locks hold up nobody for long. */
const STALLED_AFTER_MS = 15_000;

const statement = (sql: string): Query => ({ sql, args: [], argTypes: [] });

function withoutNul(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNul);
  return typeof value === "string" && value.includes("\0") ? storable(value) : value;
}

/** Every statement passes here, so no text from a user has to be thought of by itself. */
function guard<T extends Queryable>(target: T): T {
  const guarded =
    <Result>(run: (query: Query) => Promise<Result>) =>
    (query: Query) =>
      run.call(target, { ...query, args: query.args.map(withoutNul) }).catch(explain);
  return Object.assign(target, { queryRaw: guarded(target.queryRaw), executeRaw: guarded(target.executeRaw) });
}

/** Prisma sends a transaction several statements at once, which the driver warns of, and will cease to queue. */
function inTurn<T extends Queryable>(target: T): T {
  let last: Promise<unknown> = Promise.resolve();
  const queued =
    <Result>(run: (query: Query) => Promise<Result>) =>
    (query: Query) => {
      const result = last.then(() => run(query));
      last = result.catch(() => {});
      return result;
    };
  return Object.assign(target, { queryRaw: queued(target.queryRaw), executeRaw: queued(target.executeRaw) });
}

/** Settings are made for each transaction: PgBouncer refuses them at the start, and gives a session's to other clients. */
function settle(adapter: Adapter, schema: Schema, quotedName: string): Adapter {
  const settings = `SET LOCAL search_path = ${quotedName}; SET LOCAL idle_in_transaction_session_timeout = ${STALLED_AFTER_MS}`;
  const begin = adapter.startTransaction.bind(adapter);
  type Transaction = Awaited<ReturnType<typeof begin>>;

  async function giveUp(transaction: Transaction, error: unknown): Promise<never> {
    // This fails only with the connection, which the pool then drops.
    await transaction.executeRaw(statement("ROLLBACK")).catch(() => {});
    await transaction.rollback();
    throw error;
  }
  adapter.startTransaction = async (isolation) => {
    const transaction = inTurn(guard(await begin(isolation).catch(explain)));
    await transaction.executeRaw(statement(settings)).catch((error) => giveUp(transaction, error));
    return transaction;
  };
  if (schema.isDefault) return adapter;

  async function inTransaction<Result>(run: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const transaction = await adapter.startTransaction();
    let result: Result;
    try {
      result = await run(transaction);
      await transaction.executeRaw(statement("COMMIT"));
    } catch (error) {
      return giveUp(transaction, error);
    }
    await transaction.commit();
    return result;
  }
  // Prisma names the schema in the statements that it writes. Those that we write need the search path.
  const isQualified = ({ sql }: Query): boolean => sql.includes(`${quotedName}."`);
  const { queryRaw, executeRaw } = adapter;
  adapter.queryRaw = (query) => (isQualified(query) ? queryRaw(query) : inTransaction((one) => one.queryRaw(query)));
  adapter.executeRaw = (query) =>
    isQualified(query) ? executeRaw(query) : inTransaction((one) => one.executeRaw(query));
  return adapter;
}

async function open(address: PostgresqlAddress): Promise<Adapter> {
  const [{ Pool, escapeIdentifier }, { PrismaPg }] = await Promise.all([import("pg"), import("@prisma/adapter-pg")]);
  const { client, way } = await connectTo(address);
  closeWhenSilent(client, address.silenceMs);
  const schema = await findSchema(client, address.schema).finally(() => client.end());
  const pool = new Pool({ ...way, allowExitOnIdle: true });
  pool.on("connect", (each) => closeWhenSilent(each as Client, address.silenceMs));
  const adapter = await new PrismaPg(pool, { schema: schema.name, disposeExternalPool: true }).connect();
  return settle(guard(adapter), schema, escapeIdentifier(schema.name));
}

/** Prisma's adapter, in the console's schema, with time limits, and fit for PgBouncer's transaction mode. */
export function postgresqlAdapter(url: string): Pick<PrismaPg, "provider" | "adapterName" | "connect"> {
  const address = readAddress(url);
  return {
    provider: "postgres",
    adapterName: "@prisma/adapter-pg",
    connect: () => open(address).catch((cause) => Promise.reject(away(cause))),
  };
}
