import { causeOf, DATABASE_AWAY, TOO_LONG_TO_STORE } from "@/lib/errors";

/** A lost connection, a server that stops, starts or is full, and a transaction that it ended for standing still. */
const AWAY_STATES = /^(08...|57P0.|53300|25P03)$/;
const INDEX_ROW_TOO_LARGE = /^index row /;

/** What Prisma's adapter makes of the driver's errors. Only an answer from the server has the `original…` fields. */
interface AdapterCause {
  kind?: string;
  originalCode?: string;
  originalMessage?: string;
}

/** Of an error that passes through it, Prisma keeps the code and the message. */
const coded = (code: string, cause: unknown): Error => Object.assign(new Error(causeOf(cause), { cause }), { code });

export const away = (cause: unknown): Error => coded(DATABASE_AWAY, cause);

/** Throws a statement's failure, marked if it is one that `toPdsError` has words for. */
export function explain(error: unknown): never {
  const { kind, originalCode, originalMessage = "" } = ((error as Error).cause ?? {}) as AdapterCause;
  if (originalCode === "54000" && INDEX_ROW_TOO_LARGE.test(originalMessage)) throw coded(TOO_LONG_TO_STORE, error);
  const answered = originalCode ? !AWAY_STATES.test(originalCode) : kind === "UnsupportedNativeDataType";
  throw answered ? error : away(error);
}
