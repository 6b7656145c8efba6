import { causeOf, PdsError } from "@/lib/errors";
import type { Content } from "@/lib/inventory/contents";

export interface StoredFile {
  path: string;
  bytes: number;
  /** In a package: where the bytes start. */
  offset?: number;
  /** Of a file whose bytes were not kept. */
  sha256?: string | undefined;
}

export interface OutputFile {
  write(bytes: Uint8Array): void;
  close(): StoredFile;
}

/** Where an extraction writes. One file is open at a time. Calls are synchronous: a promise per member costs too much. */
export interface Output {
  /** `content` is a member's. */
  create(path: string, content?: Content): OutputFile;
  /** The SHA-256 of a closed file. */
  digest(file: StoredFile): string;
  /** The bytes of a closed file. */
  read(file: StoredFile): Uint8Array;
  /** Takes back the file that was closed last. */
  removeLast(file: StoredFile): void;
}

/** Runs a step that writes to `place`, and explains its failure. */
export function writing<T>(place: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    if (cause instanceof PdsError) throw cause;
    throw new PdsError("CANNOT_WRITE", `${place} cannot be written: ${causeOf(cause)}. Mend that and try again.`, {
      cause,
    });
  }
}
