import { destination, pino } from "pino";

/** One JSON object a line, on standard error. Never give it a password, a key, a cookie or a database's address. */
export const log = pino({ level: process.env.PDS_LOG_LEVEL || "info" }, destination({ fd: 2, sync: true }));
