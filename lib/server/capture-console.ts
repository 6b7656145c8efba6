import { format, stripVTControlCharacters } from "node:util";
import { log } from "@/lib/log";
import { currentRequestId } from "@/lib/request-id";

/** What Next calls a page's failure. Its other digests steer redirects and the like. */
const FAILURE_DIGEST = /^\d+(@E\d+)?$/;

function record(level: "error" | "warn", parts: unknown[]): void {
  const err = parts.find((part): part is Error & { digest?: unknown } => part instanceof Error);
  const id = currentRequestId();
  if (err && id) {
    // The failure comes by again, without its cause, when the page is turned into HTML.
    if (err.digest === id) return;
    // The digest is all that Next tells the browser of a failure, and it logs the failure before it reads that.
    if (FAILURE_DIGEST.test(String(err.digest))) err.digest = id;
  }
  const text = format(...parts.map((part) => (part instanceof Error ? part.message : part)));
  log[level]({ err }, stripVTControlCharacters(text).replace(/^[\s⨯⚠]+|\s+$/g, ""));
}

/** Next, the sign-in library and Node itself report faults to the console. From now on those go to the log. */
export function captureConsole(): void {
  for (const level of ["error", "warn"] as const) console[level] = (...parts: unknown[]) => record(level, parts);
}
