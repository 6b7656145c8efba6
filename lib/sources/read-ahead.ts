import { readAt } from "./file-chunks";

const READ_AHEAD = 128 * 1024;

/** Reads small pieces of a file through one buffer. They mostly follow each other, so one read serves many. */
export class ReadAhead {
  private readonly spare = Buffer.allocUnsafe(READ_AHEAD);
  private held: Buffer = Buffer.alloc(0);
  private start = 0;

  constructor(readonly fd: number) {}

  /** Valid until the next call. */
  at(position: number, length: number): Buffer {
    if (position < this.start || position + length > this.start + this.held.length) {
      this.held = readAt(this.fd, position, Math.max(length, READ_AHEAD), this.spare);
      this.start = position;
    }
    return this.held.subarray(position - this.start, position - this.start + length);
  }
}
