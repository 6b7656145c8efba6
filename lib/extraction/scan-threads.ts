import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { FileIndex } from "@/lib/inventory/references/shelf";
import { MemberScanner, type StockedFile } from "./member-scanner";
import { type HeldBytes, readHeld } from "./outputs/held-bytes";
import { type Batch, packed, revived } from "./scan-results";
import { SharedIndex, type SharedStock, shareStock } from "./shared-stock";
import type { ScanAll } from "./stocktaking";

/** Less is scanned before a thread has warmed up. */
export const BYTES_ALONE = 8 * 1024 * 1024;

/** Each has its own heap and its own copybooks at hand, so more would cost more memory than they save time. */
const MOST_HELPERS = 3;
const BATCH_BYTES = 256 * 1024;
/** What a file costs beside its bytes. */
const FILE_BYTES = 1024;
/** How many batches may wait for their turn. */
const MOST_AHEAD = 256;

/** The counters that the threads share: how many batches have been taken, and how many handed on. */
const [TAKEN, DUE] = [0, 1];

interface Work {
  stock: SharedStock;
  held: HeldBytes;
  /** The number of each batch's first file, and after those the number of files. */
  bounds: number[];
  counters: Int32Array;
  port: MessagePort;
}

function boundsOf(files: StockedFile[]): number[] {
  const bounds: number[] = [];
  let bytes = BATCH_BYTES;
  for (const [number, file] of files.entries()) {
    if (bytes >= BATCH_BYTES) {
      bounds.push(number);
      bytes = 0;
    }
    bytes += file.bytes + FILE_BYTES;
  }
  return [...bounds, files.length];
}

/** All that a helper is given, but for its port. */
export function shareWork({ files, longNames }: FileIndex<StockedFile>, held: HeldBytes): Omit<Work, "port"> {
  const counters = new Int32Array(new SharedArrayBuffer(8));
  return { stock: shareStock(files, longNames), held, bounds: boundsOf(files), counters };
}

/** What a helping thread runs. */
export function helpToScan({ stock, held, bounds, counters, port }: Work): void {
  const index = new SharedIndex(stock);
  const scanner = new MemberScanner(index, (file, spare) => readHeld(held, file, spare));
  for (;;) {
    const due = Atomics.load(counters, DUE);
    if (Atomics.load(counters, TAKEN) - due >= MOST_AHEAD) {
      Atomics.wait(counters, DUE, due);
      continue;
    }
    const batch = Atomics.add(counters, TAKEN, 1);
    const [first, end] = [bounds[batch], bounds[batch + 1]];
    if (first === undefined || end === undefined) return;
    const results = Array.from({ length: end - first }, (_, at) => scanner.scan(index.at(first + at)));
    port.postMessage([batch, packed(results, index.numbers)]);
  }
}

/** Shares the scanning with other threads. This one never waits for them, so the result does not depend on them. */
export class ScanThreads {
  private readonly workers: Worker[];

  /** `program` calls `helpToScan` with its first message. */
  constructor(program: string, helpers = Math.min(availableParallelism() - 1, MOST_HELPERS)) {
    this.workers = Array.from({ length: helpers }, () => new Worker(program).on("error", () => {}));
  }

  /** `held` has the files' bytes. Nothing if there is no helper. */
  over(held: HeldBytes): ScanAll | undefined {
    return this.workers[0] && ((scanner, index) => this.scanAll(scanner, index, held));
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private *scanAll(scanner: MemberScanner, index: FileIndex<StockedFile>, held: HeldBytes): ReturnType<ScanAll> {
    const { files } = index;
    const work = shareWork(index, held);
    const { bounds, counters } = work;
    const batches = bounds.length - 1;
    const ports = this.workers.map((worker) => {
      const { port1, port2: port } = new MessageChannel();
      worker.postMessage({ ...work, port } satisfies Work, [port]);
      return port1;
    });

    const ready = new Map<number, Batch | string>();
    for (let due = 0; due < batches; ) {
      // No further than is due: a reply that waited in the heap would be moved among what lasts, and leave a hole there.
      for (const port of ports)
        while (!ready.has(due)) {
          const reply = receiveMessageOnPort(port);
          if (!reply) break;
          if (reply.message[0] >= due) ready.set(reply.message[0], reply.message[1]);
        }
      const batch = ready.get(due);
      if (batch) {
        ready.delete(due++);
        Atomics.store(counters, DUE, due);
        Atomics.notify(counters, DUE);
        yield* typeof batch === "string" ? revived(batch, files) : batch;
        continue;
      }
      const next = Atomics.load(counters, TAKEN) - due < MOST_AHEAD ? Atomics.add(counters, TAKEN, 1) : due;
      const number = next < batches ? next : due;
      const own = files.slice(bounds[number], bounds[number + 1]);
      ready.set(
        number,
        own.map((file) => scanner.scan(file)),
      );
    }
  }
}
