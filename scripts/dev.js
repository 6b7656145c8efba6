/** Serves the console while its source changes. A screen reloads in place; a change under lib/ restarts the server. */
import { fork } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { BUNDLE, buildCommandLine } from "./build-steps.js";
import { ROOT } from "./project.js";

/** @type {{ child: import("node:child_process").ChildProcess, ended: Promise<unknown> } | undefined} */
let server;

async function stop() {
  server?.child.kill();
  await server?.ended;
}

await buildCommandLine();
// From here on dist/ changes without its stamp knowing.
rmSync(join(ROOT, "dist/.built"));
const { context } = await import("esbuild");
/** @type {import("esbuild").Plugin} */
const restart = {
  name: "restart",
  setup: (build) =>
    build.onEnd(async ({ errors }) => {
      if (errors.length > 0) return;
      await stop();
      const env = { ...process.env, PDS_DEVELOPING: "1" };
      const child = fork(join(ROOT, "dist/pds-console.js"), ["serve", ...process.argv.slice(2)], { env });
      server = { child, ended: once(child, "exit") };
    }),
};
await (await context({ ...BUNDLE, plugins: [restart] })).watch();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop().then(() => process.exit(0)));
