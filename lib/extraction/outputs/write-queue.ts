/** Carries files to another thread through shared memory: a ring of slots, each filled with records and then handed over. */

const SLOTS = 32;
const SLOT_BYTES = 256 * 1024;
/** A small file takes nearly as long as a large one, and whoever drains the queue waits for them all. */
const FILES_IN_SLOT = 32;
/** A record: its operation (4 bytes), its length (4), then its bytes. */
const HEADER = 8;
const [PRODUCED, CONSUMED, READY] = [0, 1, 2];
const COUNTERS = 64;
/** To wake a thread costs as much as to fill a slot, so the other is left asleep until so many wait for it. */
const WORTH_WAKING = 8;

const [END, OPEN, WRITE, CLOSE] = [0, 1, 2, 3];

export class WriteQueue {
  private readonly counters: Int32Array;
  private readonly bytes: Buffer;
  /** The slots that this side is done with. */
  private done = 0;
  private used = 0;
  private files = 0;

  constructor(readonly memory = new SharedArrayBuffer(COUNTERS + SLOTS * SLOT_BYTES)) {
    this.counters = new Int32Array(memory, 0, 3);
    this.bytes = Buffer.from(memory, COUNTERS);
  }

  /** The other thread has started. */
  get isReady(): boolean {
    return Atomics.load(this.counters, READY) === 1;
  }

  /** It is ready, and not far behind. */
  get hasRoom(): boolean {
    return this.isReady && this.done - Atomics.load(this.counters, CONSUMED) < SLOTS - 2;
  }

  open(path: string): void {
    // A character takes at most three bytes.
    this.reserve(path.length * 3);
    this.record(OPEN, this.bytes.write(path, this.next + HEADER));
  }

  /** The bytes may be split over slots. */
  write(data: Uint8Array): void {
    for (let at = 0; at < data.length; ) {
      const length = Math.min(data.length - at, this.reserve(1));
      const start = this.next + HEADER;
      // `set` copies into shared memory a word at a time at best. `fill` takes the bytes as its pattern, and does it at once.
      this.bytes.fill(at === 0 ? data : data.subarray(at), start, start + length);
      this.record(WRITE, length);
      at += length;
    }
  }

  close(): void {
    this.reserve(0);
    this.record(CLOSE, 0);
    if (++this.files === FILES_IN_SLOT) this.handOver(SLOTS - 1);
  }

  /** Waits until all that was put has been dealt with. */
  drain(): void {
    if (this.used > 0 || Atomics.load(this.counters, CONSUMED) < this.done) this.handOver(0);
  }

  /** The other thread's whole life. */
  consume(files: { open(path: string): void; write(data: Uint8Array): void; close(): void }): never {
    const { bytes, counters } = this;
    Atomics.store(counters, READY, 1);
    for (;;) {
      while (Atomics.load(counters, PRODUCED) === this.done) Atomics.wait(counters, PRODUCED, this.done);
      for (let at = this.next; bytes[at] !== END; ) {
        const operation = bytes[at];
        const length = bytes.readInt32LE(at + 4);
        at += HEADER + length;
        if (operation === OPEN) files.open(bytes.toString("utf8", at - length, at));
        else if (operation === WRITE) files.write(new Uint8Array(this.memory, COUNTERS + at - length, length));
        else files.close();
      }
      Atomics.store(counters, CONSUMED, ++this.done);
      Atomics.notify(counters, CONSUMED);
    }
  }

  /** Where the next record goes. */
  private get next(): number {
    return (this.done % SLOTS) * SLOT_BYTES + this.used;
  }

  /** Makes room for a record of so many bytes, and for the slot's end. Returns how many fit. */
  private reserve(length: number): number {
    if (this.used + 2 * HEADER + length > SLOT_BYTES) this.handOver(SLOTS - 1);
    return SLOT_BYTES - this.used - 2 * HEADER;
  }

  private record(operation: number, length: number): void {
    this.bytes.writeInt32LE(length, this.bytes.writeInt32LE(operation, this.next));
    this.used += HEADER + length;
  }

  private handOver(mayLag: number): void {
    this.record(END, 0);
    this.used = 0;
    this.files = 0;
    Atomics.store(this.counters, PRODUCED, ++this.done);
    if (mayLag === 0 || this.done % WORTH_WAKING === 0) Atomics.notify(this.counters, PRODUCED);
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
