import { ROOT } from "@/lib/server/installation";
import { logLifetime } from "@/lib/server/log-lifetime";
import { runWorker } from "@/lib/server/run-worker";
import { openStore } from "@/lib/store/open-store";
import { watched } from "./terminal";

export async function worker({ data }: { data: string }): Promise<void> {
  await openStore({ data, root: ROOT, stays: true });
  logLifetime("worker");
  console.log(`PDS Console is waiting for extractions in ${process.env.PDS_DATA_DIR}`);
  await watched(({ signal }) => runWorker({ root: ROOT, signal }));
}
