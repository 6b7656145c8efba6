import type { Records } from "@/lib/dump/layout";
import { causeOf, PdsError } from "@/lib/errors";
import type { Remark } from "@/lib/findings";

/** One file of a delivery. Its bytes can be read once, and only before the next entry is taken. */
export interface Entry {
  /** Relative, with `/` between its parts, and never leading out of the root. */
  path: string;
  /** `link` also stands for devices, pipes and sockets: whatever has no content of its own. The files of an `archive` follow it. */
  kind: "file" | "link" | "archive";
  size: number | undefined;
  /** A chunk is valid until the next one is asked for. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Why an archive or a tape inside the delivery, or a data set of that tape, cannot be read, or not all of it. */
  fault?: Remark | undefined;
  /** For a data set of a tape. `records` are as its label or its blocks show them. */
  dataSet?: { tape: string; records: Records | undefined };
}

export type Source = AsyncIterable<Entry>;

/** A source, with the name that the user knows it by. */
export type NamedSource = Source & { name?: string };

/** The path of an archive's entry, tidied. Empty for the root itself. */
export function entryPath(archive: string, name: string): string {
  const parts = name.split(/[\\/]/);
  if (/^([\\/]|[a-z]:[\\/])/i.test(name) || parts.includes("..")) {
    throw new PdsError(
      "UNSAFE_ARCHIVE",
      `${archive}: the entry "${name}" leads outside the archive's root, so nothing was extracted. Make the archive again from inside the folder, with relative paths.`,
    );
  }
  return parts.filter((part) => part !== "" && part !== ".").join("/");
}

export function damagedArchive(archive: string, what: string, cause?: unknown): PdsError {
  if (cause instanceof PdsError) return cause;
  return new PdsError(
    "DAMAGED_ARCHIVE",
    `${archive} is damaged or incomplete: ${what}. Nothing was extracted. Transfer it again, in binary, or ask for a new copy.`,
    { cause },
  );
}

export function unreadable(name: string, cause: unknown): PdsError {
  if (cause instanceof PdsError) return cause;
  return new PdsError(
    "UNREADABLE_SOURCE",
    `${name} cannot be read: ${causeOf(cause)}. Check the path and its permissions.`,
    {
      cause,
    },
  );
}
