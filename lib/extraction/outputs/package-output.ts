import { closeSync, fsyncSync, ftruncateSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { crc32 } from "node:zlib";
import { CHUNK_BYTES, readAt, writeAll } from "@/lib/sources/file-chunks";
import { BatchedFile } from "./batched-file";
import type { Output, OutputFile, StoredFile } from "./output";
import { writing } from "./output";
import { PackageHasher } from "./package-hasher";
import { type Hashes, type PackageRange, sha256At } from "./package-hashes";
import { centralHeader, endRecords, localHeader } from "./zip-headers";

/** Makes a rename in a folder survive a power cut. Windows neither needs nor allows it. */
export function syncFolder(folder: string): void {
  if (process.platform === "win32") return;
  const fd = openSync(folder, "r");
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/**
 * Writes a package: an ordinary ZIP whose entries are stored, so that a member is one range of the file.
 * No ZIP library can take an entry back or tell where its bytes went, and both are needed here.
 */
export class PackageOutput implements Output {
  private readonly file: BatchedFile;
  /** The central directory grows in a file of its own, not in memory. */
  private readonly directory: BatchedFile;
  private state = { end: 0, directoryEnd: 0, count: 0 };
  private beforeLast = this.state;
  private closed = false;

  /** Writes under names that start with `draft`, until `publish`. */
  constructor(
    private readonly draft: string,
    private readonly hasher = new PackageHasher(),
  ) {
    this.file = new BatchedFile(this.writing(() => openSync(draft, "w+")));
    this.directory = new BatchedFile(this.writing(() => openSync(`${draft}.directory`, "w+")));
  }

  create(path: string): OutputFile {
    const name = Buffer.from(path);
    const { end: headerOffset, directoryEnd, count } = this.state;
    const entry = { name, size: 0, crc: 0, headerOffset };
    const header = localHeader(entry);
    const offset = headerOffset + header.length;
    this.writing(() => this.file.write(header, headerOffset));
    return {
      write: (bytes) => {
        if (bytes.length === 0) return;
        this.writing(() => this.file.write(bytes, offset + entry.size));
        entry.size += bytes.length;
        entry.crc = crc32(bytes, entry.crc);
      },
      close: () => {
        const central = centralHeader(entry);
        this.writing(() => this.file.write(localHeader(entry), headerOffset));
        this.writing(() => this.directory.write(central, directoryEnd));
        this.beforeLast = this.state;
        this.state = { end: offset + entry.size, directoryEnd: directoryEnd + central.length, count: count + 1 };
        return { path, bytes: entry.size, offset };
      },
    };
  }

  digest({ offset = 0, bytes }: StoredFile): string {
    return this.writing(() => {
      this.file.flush();
      return sha256At(this.file.fd, offset, bytes);
    });
  }

  /** Of closed files that will not be taken back. */
  async hashes(ranges: PackageRange[]): Promise<Hashes[]> {
    this.writing(() => this.file.flush());
    return this.hasher.hash({ fd: this.file.fd, ranges }).catch((error) =>
      this.writing(() => {
        throw error;
      }),
    );
  }

  read({ offset = 0, bytes }: StoredFile): Uint8Array {
    this.writing(() => this.file.flush());
    return readAt(this.file.fd, offset, bytes);
  }

  removeLast(): void {
    this.state = this.beforeLast;
  }

  /** Completes the package, and syncs it. Returns its size. */
  finish(): number {
    const { end, directoryEnd, count } = this.state;
    const ending = endRecords(count, end, directoryEnd);
    const size = end + directoryEnd + ending.length;
    this.writing(() => {
      this.file.flush();
      this.directory.flush();
      for (let at = 0; at < directoryEnd; at += CHUNK_BYTES)
        writeAll(this.file.fd, readAt(this.directory.fd, at, Math.min(CHUNK_BYTES, directoryEnd - at)), end + at);
      writeAll(this.file.fd, ending, end + directoryEnd);
      ftruncateSync(this.file.fd, size);
      fsyncSync(this.file.fd);
      this.close();
    });
    return size;
  }

  /** Gives a finished package its name. */
  publish(path: string): void {
    this.writing(() => {
      renameSync(this.draft, path);
      syncFolder(dirname(path));
    });
  }

  discard(): void {
    this.close();
    rmSync(this.draft, { force: true });
  }

  private close(): void {
    if (this.closed) return;
    this.closed = true;
    closeSync(this.file.fd);
    closeSync(this.directory.fd);
    rmSync(`${this.draft}.directory`, { force: true });
  }

  private writing<T>(step: () => T): T {
    return writing("The version's package", step);
  }
}
