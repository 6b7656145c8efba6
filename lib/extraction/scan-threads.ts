import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { OtherMember } from "@/lib/inventory/references/opened";
import { MemberScanner, type ScannedMember, type StockedFile } from "./member-scanner";
import { type HeldBytes, readHeld } from "./outputs/held-bytes";

/** Each has its own list of the files and its own copybooks at hand, so more would cost more memory than they save time. */
const MOST_HELPERS = 3;
const BATCH_BYTES = 256 * 1024;
/** What a file costs beside its bytes. */
const FILE_BYTES = 1024;
/** How many batches may wait for an earlier one that a helper has taken. */
const MOST_AHEAD = 64;

type Batch = (ScannedMember | undefined)[];

interface Work {
  /** JSON, which is quicker to hand over than as many objects. */
  files: string;
  held: HeldBytes;
  /** Counts the batches that have been taken. */
  taken: Int32Array;
  port: MessagePort;
}

function batchesOf(files: StockedFile[]): StockedFile[][] {
  const batches: StockedFile[][] = [];
  let bytes = BATCH_BYTES;
  for (const file of files) {
    if (bytes >= BATCH_BYTES) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(file);
    bytes += file.bytes + FILE_BYTES;
  }
  return batches;
}

/** What a helping thread runs. The members that one takes in go back as their numbers. */
export function helpToScan({ files: json, held, taken, port }: Work): void {
  const files: StockedFile[] = JSON.parse(json);
  const scanner = new MemberScanner(files, (file) => readHeld(held, file));
  const numbers = new Map<OtherMember, number>(files.map((file, number) => [file, number]));
  const batches = batchesOf(files);
  for (let number = Atomics.add(taken, 0, 1); number < batches.length; number = Atomics.add(taken, 0, 1)) {
    const results = batches[number]?.map((file) => {
      const { content, scan } = scanner.scan(file) ?? {};
      if (!scan) return null;
      const { references, roles, defines, links, programId, runs, whole } = scan;
      const others = [...scan.taken].map((each) => numbers.get(each));
      return { content, scan: { references, roles, defines, links, programId, runs, whole, taken: others } };
    });
    port.postMessage([number, JSON.stringify(results)]);
  }
}

export function revived(json: string, files: StockedFile[]): Batch {
  const results = JSON.parse(json);
  for (const result of results) if (result) result.scan.taken = result.scan.taken.map((each: number) => files[each]);
  return results;
}

/** Shares the scanning with other threads. This one never waits for them, so the result does not depend on them. */
export class ScanThreads {
  private readonly workers: Worker[];

  /** `program` calls `helpToScan` with its first message. */
  constructor(program: string, helpers = Math.min(availableParallelism() - 1, MOST_HELPERS)) {
    this.workers = Array.from({ length: helpers }, () => new Worker(program).on("error", () => {}));
  }

  *scanAll(scanner: MemberScanner, held: HeldBytes): Generator<ScannedMember | undefined> {
    const { files } = scanner.shelf;
    const batches = batchesOf(files);
    const taken = new Int32Array(new SharedArrayBuffer(4));
    const json = JSON.stringify(files);
    const ports = this.workers.map((worker) => {
      const { port1, port2: port } = new MessageChannel();
      worker.postMessage({ files: json, held, taken, port } satisfies Work, [port]);
      return port1;
    });
    const scanHere = (number: number): Batch =>
      (batches[number] ?? []).map((file) => {
        const scanned = scanner.scan(file);
        return scanned && { content: scanned.content, scan: scanned.scan };
      });

    const ready = new Map<number, Batch | string>();
    for (let due = 0; due < batches.length; ) {
      for (const port of ports)
        for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port))
          if (reply.message[0] >= due) ready.set(reply.message[0], reply.message[1]);
      const batch = ready.get(due);
      if (batch) {
        ready.delete(due++);

        yield* typeof batch === "string" ? revived(batch, files) : batch;
        continue;
      }
      const untaken = Atomics.load(taken, 0) <= due;
      const next = untaken || ready.size < MOST_AHEAD ? Atomics.add(taken, 0, 1) : due;
      const number = next < batches.length ? next : due;
      if (number >= due) ready.set(number, scanHere(number));
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
