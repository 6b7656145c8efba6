import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { CLIENT_HEADER } from "@/lib/console/access/site";
import type { Actor } from "@/lib/console/actors/roles";
import { countRequest } from "@/lib/console/status/request-metrics";
import { log } from "@/lib/log";
import { REQUEST_ID_HEADER } from "@/lib/request-id";

/** As nginx records a request whose client left before the reply began. */
const ABANDONED = 499;
const LOGGED_PATH = 500;

export interface Observed {
  id: string;
  /** Set once it is known who asks. */
  actor?: Actor | undefined;
}

function levelOf(method: string, status: number): "error" | "info" | "debug" {
  if (status >= 500) return "error";
  // Open pages and probes read every second, which would bury the rest.
  return (status < 400 || status === ABANDONED) && (method === "GET" || method === "HEAD") ? "debug" : "info";
}

/** Gives a request its id, and logs and counts it when it has ended. */
export function observeRequest(request: IncomingMessage, response: ServerResponse): Observed {
  const { method = "", url = "", headers } = request;
  const observed: Observed = { id: randomUUID() };
  const started = performance.now();
  // Never the query: it holds sign-in codes, and what users search their source for.
  const path = url.replace(/[?#].*/s, "").slice(0, LOGGED_PATH);
  // Only the gate may say where a request came from.
  delete headers[CLIENT_HEADER];
  response.setHeader(REQUEST_ID_HEADER, observed.id);
  response.once("close", () => {
    const status = response.headersSent ? response.statusCode : ABANDONED;
    const ms = performance.now() - started;
    countRequest({ method, path, status, seconds: ms / 1000 });
    log[levelOf(method, status)](
      {
        requestId: observed.id,
        method,
        path,
        status,
        ms: Math.round(ms),
        client: headers[CLIENT_HEADER],
        userId: observed.actor?.userId,
        unfinished: !response.writableFinished || undefined,
      },
      "Request",
    );
  });
  return observed;
}
