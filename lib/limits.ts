import { PdsError } from "./errors";
import { grouped } from "./words";

const UNITS: Record<string, number> = { "": 1, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30, tib: 2 ** 40 };

/** Each is set by the variable of its name. All lie well above what real deliveries need. */
export const LIMITS = {
  PDS_MAX_UPLOAD_BYTES: { usual: 20 * 2 ** 30, of: "bytes in an upload" },
  PDS_MAX_UNPACKED_BYTES: { usual: 100 * 2 ** 30, of: "bytes in a delivery, unpacked" },
  PDS_MAX_ENTRIES: { usual: 1_000_000, of: "entries in an archive or folder" },
  PDS_MAX_MEMBERS: { usual: 2_000_000, of: "members in a delivery's dumps" },
  PDS_MAX_PATH_LENGTH: { usual: 1024, of: "characters in a path" },
  PDS_MAX_PATH_DEPTH: { usual: 64, of: "levels in a path" },
  PDS_MAX_ARCHIVE_DEPTH: { usual: 8, of: "archives inside each other" },
  PDS_MAX_REQUEST_BYTES: { usual: 2 ** 20, of: "bytes in a request" },
  PDS_MIN_FREE_BYTES: { usual: 256 * 2 ** 20, of: "bytes that stay free" },
  PDS_UPLOAD_EXPIRY_HOURS: { usual: 24, of: "hours for an unfinished upload" },
};

export type Limit = keyof typeof LIMITS;

export function limitOf(limit: Limit): number {
  const text = process.env[limit]?.trim();
  if (!text) return LIMITS[limit].usual;
  const [, digits, unit = ""] = /^(\d+) *([a-z]*)$/i.exec(text.replace(/[,_]/g, "")) ?? [];
  const value = Number(digits) * (UNITS[unit.toLowerCase()] ?? Number.NaN);
  if (value > 0) return value;
  throw new PdsError(
    "USAGE",
    `${limit} is "${text}". Set it to a whole number above 0, which may end in KiB, MiB, GiB or TiB.`,
  );
}

export function overLimit(limit: Limit, subject: string): PdsError {
  return new PdsError(
    "LIMIT_EXCEEDED",
    `${subject} goes past the limit of ${grouped(limitOf(limit))} ${LIMITS[limit].of}, and was refused. If it is meant to, raise ${limit}.`,
  );
}

/** Counts something up to its limit. */
export class Meter {
  private left: number;

  constructor(private readonly limit: Limit) {
    this.left = limitOf(limit);
  }

  /** `subject` is what is being read, for the message. */
  add(amount: number, subject: string): void {
    this.left -= amount;
    if (this.left < 0) throw overLimit(this.limit, subject);
  }
}
