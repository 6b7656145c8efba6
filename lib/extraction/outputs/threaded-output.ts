import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { PdsError, toPdsError } from "@/lib/errors";
import { FolderOutput } from "./folder-output";
import type { OutputFile, StoredFile } from "./output";
import { WriteQueue } from "./write-queue";

/** A delivery with fewer files is done before a thread has started. */
const FILES_ALONE = 200;
const CHECK_EVERY = 256;
/** Once this thread has had to write so many files because the others were behind, one more is worth its memory. */
const FILES_BEHIND = 1000;
/** Each takes 17 MiB. */
const MOST_HELPERS = 2;

/** One core is for splitting, and one for V8's compiler and collector. */
const usualHelpers = (): number => Math.max(1, Math.min(availableParallelism() - 2, MOST_HELPERS));

export interface WriterData {
  root: string;
  memory: SharedArrayBuffer;
  /** Takes the message of the first failure. */
  port: MessagePort;
}

/** What a writing thread runs. After a failure it goes on emptying its queue, so that the splitter never waits for ever. */
export function runWriter({ root, memory, port }: WriterData): never {
  const output = new FolderOutput(root, true);
  let file: OutputFile | undefined;
  let failed = false;
  const guarded =
    <Given>(step: (given: Given) => unknown) =>
    (given: Given): void => {
      if (failed) return;
      try {
        step(given);
      } catch (error) {
        failed = true;
        port.postMessage(toPdsError(error).message);
      }
    };
  return new WriteQueue(memory).consume({
    open: guarded((path: string) => {
      file = output.create(path);
    }),
    write: guarded((data: Uint8Array) => file?.write(data)),
    close: guarded<void>(() => file?.close()),
  });
}

/**
 * Has other threads write the files, while this one splits. Whenever they are behind or absent, this one
 * writes a file itself, so the result does not depend on them.
 */
export class ThreadedOutput extends FolderOutput {
  private readonly helpers: { queue: WriteQueue; port: MessagePort }[] = [];
  private files = 0;
  private behind = 0;

  /** `program` calls `runWriter`. */
  constructor(
    folder: string,
    private readonly program: string,
    private readonly mostHelpers = usualHelpers(),
  ) {
    super(folder);
  }

  override create(path: string): OutputFile {
    if (++this.files === FILES_ALONE) this.startHelper();
    if (this.files % CHECK_EVERY === 0) this.throwFailure();
    const queue = this.queueWithRoom();
    if (!queue) return super.create(path);
    let bytes = 0;
    queue.open(path);
    return {
      write: (data) => {
        queue.write(data);
        bytes += data.length;
      },
      close: () => {
        queue.close();
        return { path, bytes };
      },
    };
  }

  override digest(file: StoredFile): string {
    this.catchUp();
    return super.digest(file);
  }

  override read(file: StoredFile): Uint8Array {
    this.catchUp();
    return super.read(file);
  }

  override removeLast(file: StoredFile): void {
    this.catchUp();
    super.removeLast(file);
  }

  /** Returns once every file is written, and throws if one could not be. */
  catchUp(): void {
    for (const { queue } of this.helpers) queue.drain();
    this.throwFailure();
  }

  override discard(): void {
    for (const { queue } of this.helpers) queue.drain();
    super.discard();
  }

  private queueWithRoom(): WriteQueue | undefined {
    const { helpers } = this;
    for (const { queue } of helpers) if (queue.hasRoom) return queue;
    if (helpers.length < this.mostHelpers && helpers.at(-1)?.queue.isReady && ++this.behind % FILES_BEHIND === 0)
      this.addHelper();
    return undefined;
  }

  private throwFailure(): void {
    for (const { port } of this.helpers) {
      const failure = receiveMessageOnPort(port);
      if (failure) throw new PdsError("CANNOT_WRITE", failure.message);
    }
  }

  /** For a caller who knows that there is much to write. */
  startHelper(): void {
    if (this.helpers.length === 0) this.addHelper();
  }

  private addHelper(): void {
    const queue = new WriteQueue();
    const { port1, port2 } = new MessageChannel();
    const workerData: WriterData = { root: this.root, memory: queue.memory, port: port2 };
    const worker = new Worker(this.program, { workerData, transferList: [port2] });
    // One that cannot start never reports that it is ready.
    worker.on("error", () => {}).unref();
    this.helpers.push({ queue, port: port1 });
  }
}
