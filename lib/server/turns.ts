import type { ServerResponse } from "node:http";
import { setImmediate } from "node:timers/promises";

/** The rounds of the event loop that a request has to itself. One that waits for something uses them up at once. */
const ROUNDS = 30;
/** The most that it adds to the wait of those behind it, however slow other work makes a round. A whole page must fit in it. */
const SHARE_MS = 100;

/**
 * Makes a queue in which requests wait to start one after another. One thread does all their work, so to mix it gains nothing:
 * short ones would end as late as long ones, all would be in memory together, and Node, which takes one new connection in
 * a round, would keep newcomers waiting for seconds.
 */
export function takingTurns(
  now = (): number => performance.now(),
): (response: Pick<ServerResponse, "writableEnded">) => Promise<unknown> {
  /** Gives the time at which the last turn ended, or should have. */
  let free = Promise.resolve(0);
  return (response) => {
    const [turn, arrived] = [free, now()];
    free = turn.then(async (start) => {
      const due = Math.max(start, arrived) + SHARE_MS;
      for (let round = 0; round < ROUNDS && !response.writableEnded && now() < due; round++) await setImmediate();
      return Math.min(now(), due);
    });
    return turn;
  };
}
