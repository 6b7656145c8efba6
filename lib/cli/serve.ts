import { once } from "node:events";
import { isSignInOn } from "@/lib/console/access/identify";
import { singleSignOn } from "@/lib/console/access/site";
import { PdsError } from "@/lib/errors";
import { listen } from "@/lib/server/http-server";
import { ROOT } from "@/lib/server/installation";
import { logLifetime } from "@/lib/server/log-lifetime";
import { isLoopback } from "@/lib/server/request-guard";
import { runWorker } from "@/lib/server/run-worker";
import { closeStore, openStore } from "@/lib/store/open-store";
import { watched } from "./terminal";

export interface ServeOptions {
  port: string;
  host: string;
  data: string;
  worker: boolean;
}

export async function serve({ port, host, data, worker }: ServeOptions): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new PdsError("USAGE", `--port: "${port}" is not a number from 0 to 65535.`);
  await openStore({ data, root: ROOT, stays: true });
  singleSignOn();
  const signInOn = await isSignInOn();
  if (!signInOn && !isLoopback(host))
    throw new PdsError(
      "CANNOT_START",
      `On ${host} others could reach this console, and it has no sign-in yet. First make an administrator: pds-console user add EMAIL --data ${data}`,
    );
  const address = await listen(host, Number(port));
  logLifetime("serve");
  console.log(`PDS Console is ready at ${address}\nData folder: ${process.env.PDS_DATA_DIR}`);
  if (!signInOn) console.log("Sign-in is off, so only this machine can use it.");
  await watched<unknown>(({ signal }) => (worker ? runWorker({ root: ROOT, signal }) : once(signal, "abort")));
  await closeStore();
  // Open connections would keep the process alive. Browsers resume their uploads.
  process.exit(0);
}
