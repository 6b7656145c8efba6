import type { Socket } from "node:net";
import type { Client, ClientConfig } from "pg";
import { codeOf } from "@/lib/errors";
import type { PostgresqlAddress } from "./postgresql-address";

/** The server is away, so the next way would fail as well, or succeed unencrypted only because it came back. */
const isAway = (error: unknown): boolean =>
  /^(E(CONNREFUSED|NOTFOUND|AI_AGAIN|TIMEDOUT|\w+UNREACH)|57P0.|53300)$/.test(codeOf(error) ?? "") ||
  (error instanceof Error && error.message === "timeout expired");

const lacksTls = (error: unknown): boolean => error instanceof Error && error.message.includes("does not support SSL");

/** Connects in the first of an address's ways that the server accepts. */
export async function connectTo({ ways }: PostgresqlAddress): Promise<{ client: Client; way: ClientConfig }> {
  // A console on SQLite never loads the driver.
  const { Client } = await import("pg");
  const failures: unknown[] = [];
  for (const way of ways) {
    const client = new Client(way);
    // The statement that is under way, or the next, gets the error too.
    client.on("error", () => {});
    try {
      await client.connect();
      return { client, way };
    } catch (error) {
      client.connection.stream.destroy();
      if (isAway(error)) throw error;
      failures.push(error);
    }
  }
  throw failures.find((error) => !lacksTls(error)) ?? failures[0];
}

/** Closes a connection that is silent for too long, which fails its statement. The driver's own limit would go on using it. */
export function closeWhenSilent(client: Client, silenceMs: number): void {
  const socket = client.connection.stream as Socket;
  socket.setTimeout(silenceMs, () => socket.destroy(new Error(`no answer for ${silenceMs / 1000} seconds`)));
}
