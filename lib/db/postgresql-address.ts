import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ClientConfig } from "pg";
import { causeOf, PdsError } from "@/lib/errors";

const USUAL_SECONDS = { connect_timeout: 10, socket_timeout: 60 };
/** The driver would read these its own way, over whatever it is told beside the address. */
const OURS = ["schema", "ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "sslnegotiation", "uselibpqcompat"];

export interface PostgresqlAddress {
  /** The ways to connect, to be tried in this order. */
  ways: ClientConfig[];
  schema: string | undefined;
  /** For how long a connection may be silent. 0 is for ever. */
  silenceMs: number;
}

const mistake = (what: string, cause?: unknown) => new PdsError("CANNOT_START", `DATABASE_URL: ${what}`, { cause });

/** As in libpq, the environment gives what the address does not. */
const setting = (query: URLSearchParams, name: string) => query.get(name) || process.env[`PG${name.toUpperCase()}`];

function millisecondsOf(query: URLSearchParams, name: keyof typeof USUAL_SECONDS): number {
  const text = setting(query, name) ?? String(USUAL_SECONDS[name]);
  if (!/^\d{1,6}$/.test(text)) throw mistake(`${name} is "${text}". Set it to a whole number of seconds.`);
  return Number(text) * 1000;
}

function pem(name: string, path: string | undefined): string | undefined {
  try {
    return path ? readFileSync(path, "utf8") : undefined;
  } catch (cause) {
    throw mistake(`the ${name} ${path} cannot be read: ${causeOf(cause)}. Name a PEM file.`, cause);
  }
}

function encryptions(query: URLSearchParams): ClientConfig["ssl"][] {
  const usualRoot = join(homedir(), ".postgresql", "root.crt");
  const root = setting(query, "sslrootcert") ?? (existsSync(usualRoot) ? usualRoot : undefined);
  const [cert, key] = ["sslcert", "sslkey"].map((name) => pem(name, setting(query, name)));
  const ca = root === "system" ? undefined : pem("sslrootcert", root);
  const whole = { cert, key, ca };
  const unverified = { cert, key, rejectUnauthorized: false };
  const signed = { ...whole, checkServerIdentity: () => undefined };
  // In libpq a root certificate is checked against in every mode.
  const encrypted = ca ? signed : root ? whole : unverified;
  const modes: Record<string, ClientConfig["ssl"][]> = {
    disable: [false],
    allow: [false, encrypted],
    prefer: [encrypted, false],
    require: [encrypted],
    // Anyone can have a certificate from a public authority, so only the name in it says something.
    "verify-ca": [ca ? signed : whole],
    "verify-full": [whole],
    "no-verify": [unverified],
  };
  // What the driver's own `ssl`, and a certificate without a mode, have always meant.
  const ssl = query.get("ssl") ?? (["sslrootcert", "sslcert"].some((name) => query.has(name)) ? "true" : "");
  const implied = { true: "verify-full", 1: "verify-full", false: "disable", 0: "disable" }[ssl] ?? ssl;
  const mode = query.get("sslmode") || implied || process.env.PGSSLMODE || "prefer";
  const found = Object.hasOwn(modes, mode) && modes[mode];
  if (found) return found;
  throw mistake(`sslmode is "${mode}". Use disable, allow, prefer, require, verify-ca or verify-full.`);
}

/** Reads an address as libpq would, with Prisma's `schema` and `socket_timeout`. */
export function readAddress(url: string): PostgresqlAddress {
  // `URL` refuses the address of a socket, which has a user and no host.
  const [, server, parameters] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const query = new URLSearchParams(parameters);
  const rest = new URLSearchParams([...query].filter(([name]) => !OURS.includes(name)));
  const common: ClientConfig = {
    connectionString: `${server}?${rest}`,
    connectionTimeoutMillis: millisecondsOf(query, "connect_timeout"),
    fallback_application_name: "pds-console",
    sslnegotiation: query.get("sslnegotiation") === "direct" ? "direct" : undefined,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
  const socket = query.get("host")?.startsWith("/") || /[/@]%2F[^@]*$/i.test(server ?? "");
  return {
    ways: (socket ? [false] : encryptions(query)).map((ssl) => ({ ...common, ssl })),
    schema: query.get("schema") || undefined,
    silenceMs: millisecondsOf(query, "socket_timeout"),
  };
}
