/** Every way in which work is refused, with its HTTP status and exit code. */
export const ERROR_CODES = {
  USAGE: { status: 400, exitCode: 2 },
  INVALID: { status: 422, exitCode: 2 },
  NOT_FOUND: { status: 404, exitCode: 1 },
  CONFLICT: { status: 409, exitCode: 1 },
  UNAUTHENTICATED: { status: 401, exitCode: 1 },
  METHOD_NOT_ALLOWED: { status: 405, exitCode: 1 },
  LIMIT_EXCEEDED: { status: 413, exitCode: 1 },
  UNREACHABLE: { status: 502, exitCode: 1 },
  EXTRACTION_FAILED: { status: 422, exitCode: 1 },
  FORBIDDEN: { status: 403, exitCode: 1 },
  UNREADABLE_SOURCE: { status: 422, exitCode: 1 },
  DAMAGED_ARCHIVE: { status: 422, exitCode: 1 },
  ENCRYPTED_ARCHIVE: { status: 422, exitCode: 1 },
  UNSUPPORTED_ARCHIVE: { status: 422, exitCode: 1 },
  UNSAFE_ARCHIVE: { status: 422, exitCode: 1 },
  DAMAGED_PACKAGE: { status: 500, exitCode: 1 },
  CANNOT_WRITE: { status: 507, exitCode: 1 },
  CANNOT_START: { status: 503, exitCode: 1 },
  UNAVAILABLE: { status: 503, exitCode: 1 },
  CANCELLED: { status: 409, exitCode: 1 },
  INTERNAL: { status: 500, exitCode: 1 },
} as const;

export type ErrorCode = keyof typeof ERROR_CODES;

/** An error whose message is fit for a user: it says where, what, and what to do next. */
export class PdsError extends Error {
  readonly code: ErrorCode;
  /** The form field that the message belongs under. */
  readonly field: string | undefined;

  constructor(code: ErrorCode, message: string, options: { cause?: unknown; field?: string } = {}) {
    super(message, { cause: options.cause });
    this.name = "PdsError";
    this.code = code;
    this.field = options.field;
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file of that name is in the way",
  ELOOP: "it is a link",
  ENAMETOOLONG: "the path is too long",
  EADDRINUSE: "the port is in use",
  EADDRNOTAVAIL: "this machine has no such address",
};

/** The `code` of a Node or Prisma error. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** The cause of any error in plain words, to follow a colon. */
export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** The codes with which lib/db marks the driver's errors. */
export const DATABASE_AWAY = "DATABASE_AWAY";
export const TOO_LONG_TO_STORE = "TOO_LONG_TO_STORE";

export function databaseAway(cause?: unknown): PdsError {
  const message =
    "The console's database does not answer. Try again shortly; if this lasts, check the database server.";
  return new PdsError("UNAVAILABLE", message, { cause });
}

export function toPdsError(error: unknown): PdsError {
  if (error instanceof PdsError) return error;
  // P2028 is Prisma's, for a transaction that could not begin or end in time.
  if (codeOf(error) === DATABASE_AWAY || codeOf(error) === "P2028") return databaseAway(error);
  if (codeOf(error) === TOO_LONG_TO_STORE)
    return new PdsError("INVALID", "A name or path is too long for the database. Use one under 2,600 bytes.", {
      cause: error,
    });
  return new PdsError("INTERNAL", `Something unexpected went wrong: ${causeOf(error)}`, { cause: error });
}

/** Tells a client when it is worth asking again. */
export const retryHeader = ({ code }: { code: ErrorCode }): Record<string, string> =>
  code === "UNAVAILABLE" ? { "Retry-After": "5" } : {};

/** An error as an `application/problem+json` document. */
export function toProblem({ code, message, field }: PdsError) {
  const title = code.charAt(0) + code.slice(1).toLowerCase().replaceAll("_", " ");
  return { title, status: ERROR_CODES[code].status, code, detail: message, field };
}
