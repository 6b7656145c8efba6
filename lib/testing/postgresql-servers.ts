/** Servers of a test's own, which it may stop, silence and configure. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, readdirSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { Client } from "pg";
import { expect, onTestFinished } from "vitest";
import { scratch } from "./scratch";

const VERSIONS = "/usr/lib/postgresql";

/** Neither PostgreSQL nor PgBouncer runs as root. */
function unprivileged(files = {}) {
  const cwd = scratch(files);
  if (process.getuid() !== 0) return { cwd };
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "postgres"])));
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const at = (url: string, port: number) => Object.assign(new URL(url), { port }).href;

export async function sql(url: string, text: string) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** It has a certificate for `localhost`. `rules` are the first lines of its pg_hba.conf. */
export async function ownPostgresql(...rules: string[]) {
  const programs = join(VERSIONS, readdirSync(VERSIONS).sort().at(-1), "bin");
  const [user, port] = [unprivileged(), await freePort()];
  const run = (program, args) => void execFileSync(program, args, { ...user, stdio: "ignore" });
  const control = (...args) => run(join(programs, "pg_ctl"), ["-w", "-D", "data", "-l", "log", ...args]);
  function certificate(name) {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout data/${name}.key`;
    run("openssl", `req -x509 ${key} -out data/${name}.crt -subj /CN=localhost`.split(" "));
    return join(user.cwd, "data", `${name}.crt`);
  }
  run(join(programs, "initdb"), "-D data -U postgres -E UTF8 --no-locale --no-sync".split(" "));
  writeFileSync(join(user.cwd, "data/pg_hba.conf"), [...rules, "host all all 127.0.0.1/32 trust"].join("\n"));
  const certificates = { own: certificate("server"), other: certificate("other") };
  const start = () => control("-o", `-h 127.0.0.1 -p ${port} -k ${user.cwd} -F -c ssl=on`, "start");
  let up = true;
  start();
  onTestFinished(() => void (up && control("-m", "immediate", "stop")));
  return {
    url: `postgresql://postgres@127.0.0.1:${port}/postgres`,
    certificates,
    stop() {
      control("-m", "fast", "stop");
      up = false;
    },
    start() {
      start();
      up = true;
    },
  };
}

/** In transaction mode. It forgets a session's settings after each transaction, as it would for another client. */
export async function pgbouncerFor(url: string) {
  const [server, port] = [new URL(url), await freePort()];
  const user = unprivileged({
    users: `"${server.username}" ""\n`,
    "pgbouncer.ini": `[databases]\n* = host=${server.hostname} port=${server.port}\n[pgbouncer]
listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = trust\nauth_file = users
pool_mode = transaction\ndefault_pool_size = 4\nserver_reset_query_always = 1\n`,
  });
  const child = spawn("/usr/sbin/pgbouncer", ["-q", "pgbouncer.ini"], { ...user, stdio: "inherit" });
  onTestFinished(() => void child.kill("SIGKILL"));
  await expect.poll(() => sql(at(url, port), "SELECT 1"), { timeout: 30_000 }).toHaveLength(1);
  return at(url, port);
}

/** A way to a server that can go silent, as behind a firewall that has forgotten its connections. */
export async function lineTo(url: string) {
  const { hostname, port } = new URL(url);
  const sockets = [];
  let silent = false;
  const proxy = createServer((near) => {
    sockets.push(near.on("error", () => {}));
    if (silent) return;
    const far = connect(Number(port), hostname).on("error", () => {});
    sockets.push(far);
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  onTestFinished(() => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: at(url, proxy.address().port),
    silence() {
      silent = true;
      for (const socket of sockets) socket.unpipe().pause();
    },
    /** For new connections only. */
    mend() {
      silent = false;
    },
  };
}
