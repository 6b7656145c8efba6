import { hkdfSync } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import type { RequestListener, Server } from "node:http";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { causeOf, PdsError } from "@/lib/errors";
import { readSecret } from "@/lib/store/secret";
import { captureConsole } from "./capture-console";
import { gate } from "./gate";
import { DEVELOPING, ROOT } from "./installation";

/** What Next encrypts an action's bound arguments with. Its own is made by the build: other builds lack it, and a package publishes it. */
export function actionKey(): string {
  return Buffer.from(hkdfSync("sha256", readSecret(), "", "server actions", 32)).toString("base64");
}

export function createHttpServer(): Server {
  return createServer({
    // No limit on a request's time: a large upload can take hours. That lifts the limit on its headers, unless one is given.
    requestTimeout: 0,
    headersTimeout: 20_000,
    connectionsCheckingInterval: 2000,
    // A balancer must be the one to close an idle connection, or it may send a request into a closing one. Google's waits 600 s.
    keepAliveTimeout: 620_000,
  });
}

/**
 * Hands Next the configuration that it was built with, as its own standalone server does. To read next.config.ts it would
 * load its compiler, which then stays in memory. A Next that no longer knows the variable still reads the file.
 */
function passBuiltConfiguration(): void {
  const { config } = JSON.parse(readFileSync(join(ROOT, ".next", "required-server-files.json"), "utf8"));
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
}

async function loadPages(httpServer: Server): Promise<RequestListener> {
  if (!DEVELOPING && !existsSync(join(ROOT, ".next", "BUILD_ID")))
    throw new PdsError("CANNOT_START", `The console in ${ROOT} is not built. Run "npm run build" there.`);
  Object.assign(process.env, { NODE_ENV: DEVELOPING ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  // For Help, which reads the manual from there.
  process.env.PDS_INSTALLATION_DIR = ROOT;
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY ||= actionKey();
  if (!DEVELOPING) passBuiltConfiguration();
  const { default: next } = await import("next");
  const app = next({ dir: ROOT, ...(DEVELOPING && { dev: true, webpack: true, httpServer }) });
  await app.prepare();
  return app.getRequestHandler();
}

/** Serves the console from the data folder that is open. Gives its address. */
export async function listen(host: string, port: number): Promise<string> {
  // Each request leaves some garbage in the old generation, which by default may grow to four times what it holds.
  if (!DEVELOPING) setFlagsFromString("--heap-growing-percent=30");
  const server = createHttpServer();
  server.on("request", gate(await loadPages(server)));
  await once(server.listen(port, host), "listening").catch((cause) => {
    const message = `Cannot listen on ${host}:${port}: ${causeOf(cause)}. Choose another with --port or --host.`;
    throw new PdsError("CANNOT_START", message, { cause });
  });
  // Only now, so that a failure to start is still told in plain words.
  if (!DEVELOPING) captureConsole();
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
