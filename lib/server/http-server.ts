import { once } from "node:events";
import { existsSync } from "node:fs";
import type { RequestListener, Server } from "node:http";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { causeOf, PdsError } from "@/lib/errors";
import { captureConsole } from "./capture-console";
import { gate } from "./gate";
import { DEVELOPING, ROOT } from "./installation";

async function loadPages(httpServer: Server): Promise<RequestListener> {
  if (!DEVELOPING && !existsSync(join(ROOT, ".next", "BUILD_ID")))
    throw new PdsError("CANNOT_START", `The console in ${ROOT} is not built. Run "npm run build" there.`);
  Object.assign(process.env, { NODE_ENV: DEVELOPING ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  // For Help, which reads the manual from there.
  process.env.PDS_INSTALLATION_DIR = ROOT;
  const { default: next } = await import("next");
  const app = next({ dir: ROOT, ...(DEVELOPING && { dev: true, webpack: true, httpServer }) });
  await app.prepare();
  return app.getRequestHandler();
}

/** Serves the console from the data folder that is open. Gives its address. */
export async function listen(host: string, port: number): Promise<string> {
  // No limit on a request's time: a large upload can take hours.
  const server = createServer({ requestTimeout: 0 });
  server.on("request", gate(await loadPages(server)));
  await once(server.listen(port, host), "listening").catch((cause) => {
    const message = `Cannot listen on ${host}:${port}: ${causeOf(cause)}. Choose another with --port or --host.`;
    throw new PdsError("CANNOT_START", message, { cause });
  });
  // Only now, so that a failure to start is still told in plain words.
  if (!DEVELOPING) captureConsole();
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
