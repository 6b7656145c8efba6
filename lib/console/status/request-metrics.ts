import { Counter, collectDefaultMetrics, Histogram, Registry } from "prom-client";
import { UPLOADS } from "@/lib/uploading";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

/** Each value of a label is a series that is kept for ever, so nothing that a client wrote becomes one. */
const AREAS: [area: string, paths: RegExp][] = [
  ["upload", new RegExp(`^${UPLOADS}`)],
  ["api", /^\/api\/v1\//],
  ["sign-in", /^\/(api\/auth\/|sign-in$)/],
  ["probe", /^\/api\/(health|ready|metrics)$/],
  ["asset", /^\/(_next\/|[^/]+\.\w+$)/],
  ["download", /\/(download\/\w+|export)$/],
];

function createMetrics() {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const requests = new Counter({
    name: "pds_http_requests_total",
    help: "Requests that this process has answered",
    labelNames: ["method", "area", "status"],
    registers: [registry],
  });
  const durations = new Histogram({
    name: "pds_http_request_duration_seconds",
    help: "From a request's arrival to the end of its reply",
    labelNames: ["area"],
    buckets: [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 60],
    registers: [registry],
  });
  return { registry, requests, durations };
}

// The server counts, and one of Next's bundles reports.
const shared = globalThis as { pdsMetrics?: ReturnType<typeof createMetrics> };

/** What this process has counted since it started. */
export function processMetrics(): ReturnType<typeof createMetrics> {
  shared.pdsMetrics ??= createMetrics();
  return shared.pdsMetrics;
}

export interface EndedRequest {
  method: string;
  path: string;
  status: number;
  seconds: number;
}

export function countRequest({ method, path, status, seconds }: EndedRequest): void {
  const { requests, durations } = processMetrics();
  const area = AREAS.find(([, paths]) => paths.test(path))?.[0] ?? "page";
  requests.inc({ method: METHODS.includes(method) ? method : "other", area, status });
  durations.observe({ area }, seconds);
}
