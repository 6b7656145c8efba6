/** Less than the five seconds that probes commonly wait. */
const PATIENCE_SECONDS = 3;

/** Gives up on work that a silent database or disk may never end. The work itself goes on. */
export function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const silence = new Error(`it gave no answer within ${PATIENCE_SECONDS} seconds`);
    const timer = setTimeout(reject, PATIENCE_SECONDS * 1000, silence);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** After this long an open question is taken for lost, as on a connection that died unseen. */
const LOST_AFTER_MS = 10_000;

/** Lets callers share the answer to a question that is still open, so that probes cannot pile up behind a silence. */
export function askedOnce<T>(ask: () => Promise<T>): () => Promise<T> {
  let open: { answer: Promise<T>; since: number } | undefined;
  return () => {
    if (open && performance.now() - open.since < LOST_AFTER_MS) return open.answer;
    const answer: Promise<T> = ask().finally(() => {
      if (open?.answer === answer) open = undefined;
    });
    open = { answer, since: performance.now() };
    return answer;
  };
}
