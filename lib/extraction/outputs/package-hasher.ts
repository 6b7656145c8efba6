import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { type Hashes, hashesAt, type PackageRange } from "./package-hashes";

/** Less is hashed before a thread has started. */
const BYTES_ALONE = 8 * 1024 * 1024;

export interface HashRequest {
  fd: number;
  ranges: PackageRange[];
}

export function hashAll({ fd, ranges }: HashRequest): Hashes[] {
  return ranges.map((range) => hashesAt(fd, range));
}

/** Hashes the files of a package that is being written, on another thread if there are enough of them. */
export class PackageHasher {
  private thread: Worker | undefined;
  private bytes = 0;
  private last: Promise<unknown> = Promise.resolve();

  /** `program` answers each message with `hashAll`. */
  constructor(private program?: string) {}

  hash(request: HashRequest): Promise<Hashes[]> {
    for (const [, bytes] of request.ranges) this.bytes += bytes;
    const hashes = this.last.then(async () => (await this.askThread(request)) ?? hashAll(request));
    this.last = hashes.catch(() => {});
    return hashes;
  }

  /** After this the package is not read, and may be closed. */
  async close(): Promise<void> {
    await this.last;
    await this.thread?.terminate();
  }

  /** Nothing if the thread fails. The work is then done here, which tells a fault of the package from one of the thread. */
  private async askThread(request: HashRequest): Promise<Hashes[] | undefined> {
    if (!this.program || this.bytes < BYTES_ALONE) return undefined;
    try {
      this.thread ??= new Worker(this.program);
      this.thread.postMessage(request);
      return (await once(this.thread, "message"))[0];
    } catch {
      this.program = undefined;
      return undefined;
    }
  }
}
