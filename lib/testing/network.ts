import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { onTestFinished } from "vitest";

/** Puts a server on a free port of this machine for the length of the test, and gives its address. */
export async function listening(server: Server | RequestListener) {
  const own = typeof server === "function" ? createServer(server) : server;
  await once(own.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    own.closeAllConnections();
    own.close();
  });
  return `http://127.0.0.1:${own.address().port}`;
}
