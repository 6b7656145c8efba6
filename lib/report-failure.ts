import { toPdsError, toProblem } from "./errors";
import { log } from "./log";
import { currentRequestId } from "./request-id";

/** What a request's failure is answered with. If the fault is the server's, it is logged under the same id. */
export function reportFailure(thrown: unknown): ReturnType<typeof toProblem> & { requestId: string | undefined } {
  const problem = toProblem(toPdsError(thrown));
  if (problem.status >= 500) log.error({ err: thrown, code: problem.code }, "A request failed");
  return { ...problem, requestId: currentRequestId() };
}
