import { writeAll } from "@/lib/sources/file-chunks";

const BATCH_BYTES = 512 * 1024;

/** Joins writes that touch or overlap into one, since a system call for each costs more than the bytes do. */
export class BatchedFile {
  private readonly batch = Buffer.allocUnsafeSlow(BATCH_BYTES);
  /** Where the batch lies in the file. */
  private start = 0;
  private used = 0;

  constructor(readonly fd: number) {}

  write(bytes: Uint8Array, position: number): void {
    const at = position - this.start;
    if (at < 0 || at > this.used || at + bytes.length > BATCH_BYTES) {
      this.flush();
      this.start = position;
    }
    if (bytes.length > BATCH_BYTES) {
      writeAll(this.fd, bytes, position);
      return;
    }
    this.batch.set(bytes, position - this.start);
    this.used = Math.max(this.used, position - this.start + bytes.length);
  }

  flush(): void {
    writeAll(this.fd, this.batch.subarray(0, this.used), this.start);
    this.used = 0;
  }
}
