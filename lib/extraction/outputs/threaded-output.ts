import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { PdsError, toPdsError } from "@/lib/errors";
import { FolderOutput } from "./folder-output";
import type { OutputFile, StoredFile } from "./output";
import { WriteQueue } from "./write-queue";

/** A delivery with fewer files is done before a thread has started. */
const FILES_ALONE = 200;
const CHECK_EVERY = 256;

export interface WriterData {
  root: string;
  memory: SharedArrayBuffer;
  /** Takes the message of the first failure. */
  port: MessagePort;
}

/** What the second thread runs. After a failure it goes on emptying the queue, so that the first never waits for ever. */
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
 * Has a second thread write the files, while this one splits. Whenever that one is behind or absent, this one
 * writes a file itself, so the result does not depend on it.
 */
export class ThreadedOutput extends FolderOutput {
  private helper: { queue: WriteQueue; port: MessagePort } | undefined;
  private files = 0;

  /** `program` calls `runWriter`. */
  constructor(
    folder: string,
    private readonly program: string,
  ) {
    super(folder);
  }

  override create(path: string): OutputFile {
    if (++this.files === FILES_ALONE) this.startHelper();
    if (this.files % CHECK_EVERY === 0) this.throwFailure();
    const queue = this.helper?.queue;
    if (!queue?.hasRoom) return super.create(path);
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
    this.helper?.queue.drain();
    this.throwFailure();
  }

  override discard(): void {
    this.helper?.queue.drain();
    super.discard();
  }

  private throwFailure(): void {
    const failure = this.helper && receiveMessageOnPort(this.helper.port);
    if (failure) throw new PdsError("CANNOT_WRITE", failure.message);
  }

  /** For a caller who knows that there is much to write. */
  startHelper(): void {
    if (this.helper) return;
    const queue = new WriteQueue();
    const { port1, port2 } = new MessageChannel();
    const workerData: WriterData = { root: this.root, memory: queue.memory, port: port2 };
    const worker = new Worker(this.program, { workerData, transferList: [port2] });
    // One that cannot start never reports that it is ready.
    worker.on("error", () => {}).unref();
    this.helper = { queue, port: port1 };
  }
}
