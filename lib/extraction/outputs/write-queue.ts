/** Carries files to another thread through shared memory: a ring of slots, each filled with records and then handed over. */

const SLOTS = 32;
const SLOT_BYTES = 256 * 1024;
/** A record: its operation (4 bytes), its length (4), then its bytes. */
const HEADER = 8;
const [PRODUCED, CONSUMED, READY] = [0, 1, 2];
const COUNTERS = 64;

export const [END, OPEN, WRITE, CLOSE] = [0, 1, 2, 3];

export class WriteQueue {
  private readonly counters: Int32Array;
  private readonly bytes: Buffer;
  /** The slots that this side is done with. */
  private done = 0;
  private used = 0;

  constructor(readonly memory = new SharedArrayBuffer(COUNTERS + SLOTS * SLOT_BYTES)) {
    this.counters = new Int32Array(memory, 0, 3);
    this.bytes = Buffer.from(memory, COUNTERS);
  }

  /** The other thread has started, and is not far behind. */
  get hasRoom(): boolean {
    return Atomics.load(this.counters, READY) === 1 && this.done - Atomics.load(this.counters, CONSUMED) < SLOTS - 2;
  }

  /** Only the bytes of WRITE may be split over slots. */
  put(operation: number, data: Uint8Array): void {
    let at = 0;
    do {
      const whole = operation === WRITE ? 1 : data.length;
      if (this.used + 2 * HEADER + whole > SLOT_BYTES) this.handOver(SLOTS - 1);
      const length = Math.min(data.length - at, SLOT_BYTES - this.used - 2 * HEADER);
      const start = this.writeHeader(operation, length);
      // `set` copies into shared memory a word at a time at best. `fill` takes the bytes as its pattern, and does it at once.
      if (length > 0) this.bytes.fill(at === 0 ? data : data.subarray(at), start, start + length);
      this.used += HEADER + length;
      at += length;
    } while (at < data.length);
  }

  /** Waits until all that was put has been dealt with. */
  drain(): void {
    if (this.used > 0) this.handOver(0);
    else this.waitForOther(0);
  }

  /** The other thread's whole life. */
  consume(use: (operation: number, data: Buffer) => void): never {
    const { bytes, counters } = this;
    Atomics.store(counters, READY, 1);
    for (;;) {
      while (Atomics.load(counters, PRODUCED) === this.done) Atomics.wait(counters, PRODUCED, this.done);
      for (
        let at = (this.done % SLOTS) * SLOT_BYTES;
        bytes.readInt32LE(at) !== END;
        at += HEADER + bytes.readInt32LE(at + 4)
      )
        use(bytes.readInt32LE(at), bytes.subarray(at + HEADER, at + HEADER + bytes.readInt32LE(at + 4)));
      Atomics.store(counters, CONSUMED, ++this.done);
      Atomics.notify(counters, CONSUMED);
    }
  }

  private writeHeader(operation: number, length: number): number {
    const at = (this.done % SLOTS) * SLOT_BYTES + this.used;
    return this.bytes.writeInt32LE(length, this.bytes.writeInt32LE(operation, at));
  }

  private handOver(mayLag: number): void {
    this.writeHeader(END, 0);
    this.used = 0;
    Atomics.store(this.counters, PRODUCED, ++this.done);
    Atomics.notify(this.counters, PRODUCED);
    this.waitForOther(mayLag);
  }

  private waitForOther(mayLag: number): void {
    const { counters } = this;
    for (
      let seen = Atomics.load(counters, CONSUMED);
      this.done - seen > mayLag;
      seen = Atomics.load(counters, CONSUMED)
    )
      Atomics.wait(counters, CONSUMED, seen);
  }
}
