import { type DestinationStream, destination, type Logger, levels, pino, stdTimeFunctions } from "pino";
import { currentRequestId } from "./request-id";
import { hideSecrets } from "./secrets";
import { printableJson } from "./words";

const LEVELS = [...Object.keys(levels.values), "silent"];

export function createLog(stream: DestinationStream, wanted = "info"): Logger {
  const level = LEVELS.find((each) => each === wanted.toLowerCase());
  const created = pino(
    {
      level: level ?? "info",
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      mixin: () => ({ requestId: currentRequestId() }),
      // On the finished line, since a secret may stand anywhere in an error, its stack or its causes.
      hooks: { streamWrite: (line) => `${printableJson(JSON.stringify(JSON.parse(line), hideSecrets))}\n` },
    },
    stream,
  );
  if (!level) created.warn(`PDS_LOG_LEVEL is "${wanted}", so info is used. Set it to one of ${LEVELS.join(", ")}.`);
  return created;
}

/** One JSON object a line, on standard error. Never give it a password, a key, a cookie or a database's address. */
export const log = createLog(destination({ fd: 2, sync: true }), process.env.PDS_LOG_LEVEL || undefined);
