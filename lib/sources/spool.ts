import { randomUUID } from "node:crypto";
import { closeSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { causeOf, PdsError } from "@/lib/errors";
import { rangeChunks, writeAll } from "./file-chunks";
import type { ArchiveFile } from "./open-archive";

/** Holds a stream's bytes on disk, so that they can be read again. The file has no name, so a crash leaves nothing behind. */
export class Spool implements ArchiveFile {
  readonly fd: number;
  size = 0;

  /** `name` is what is being held, for messages. */
  constructor(private readonly name: string) {
    const path = join(tmpdir(), `pds-console-${randomUUID()}`);
    this.fd = this.writing(() => openSync(path, "wx+", 0o600));
    rmSync(path);
  }

  write(chunk: Uint8Array): void {
    this.writing(() => writeAll(this.fd, chunk, this.size));
    this.size += chunk.length;
  }

  chunks(): AsyncIterable<Uint8Array> {
    return rangeChunks(this.fd, 0, this.size);
  }

  close(): void {
    closeSync(this.fd);
  }

  private writing<T>(step: () => T): T {
    try {
      return step();
    } catch (cause) {
      const message = `${this.name} cannot be held in the temporary folder ${tmpdir()}: ${causeOf(cause)}. Mend that, or name another folder in TMPDIR.`;
      throw new PdsError("CANNOT_WRITE", message, { cause });
    }
  }
}
