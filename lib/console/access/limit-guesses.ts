import { normalizeIP } from "@better-auth/core/utils/ip";
import { exclusively } from "@/lib/db/database";
import { addToTally, readTally } from "./tallies";

const FAILURES = 10;
const WINDOW_MS = 60_000;

const lastInLine = new Map<string, Promise<unknown>>();

/** One after another: guesses that are sent at once would all pass before the first is counted. */
function inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
  const turn = (lastInLine.get(key) ?? Promise.resolve()).then(work, work).finally(() => {
    if (lastInLine.get(key) === turn) lastInLine.delete(key);
  });
  lastInLine.set(key, turn);
  return turn;
}

/**
 * Lets a client try a password, unless it has failed too often. The library's own limit counts successes too, which locks out
 * an office behind one address.
 */
export function limitGuesses(route: string, client: string, attempt: () => Promise<Response>): Promise<Response> {
  // An IPv6 client has a whole /64 to choose from, which counts as one address.
  const key = `failures|${route}|${normalizeIP(client)}`;
  return inTurn(key, async () => {
    const failed = await readTally(key);
    if (failed && failed.count >= FAILURES) {
      const seconds = String(Math.ceil((failed.until - Date.now()) / 1000));
      return Response.json(
        { message: "There were too many failed attempts from your address. Wait a minute, and try again." },
        { status: 429, headers: { "Retry-After": seconds, "X-Retry-After": seconds } },
      );
    }
    const response = await attempt();
    if (response.status >= 400 && response.status < 500)
      await exclusively((transaction) => addToTally(key, Date.now() + WINDOW_MS, transaction));
    return response;
  });
}
