import { createHash, type Hash } from "node:crypto";
import { SCANNED_BYTES } from "@/lib/extraction/scan-file";
import type { Content } from "@/lib/inventory/languages/languages";
import { isShelved } from "@/lib/inventory/references/shelf";
import { Spool } from "@/lib/sources/spool";
import { BLOCK_BYTES, type HeldBytes, readHeld } from "./held-bytes";
import type { Output, OutputFile, StoredFile } from "./output";

/** Blocks beyond these go to a temporary file. */
const BLOCKS_IN_MEMORY = 16;

const sharedBlock = (): Uint8Array => new Uint8Array(new SharedArrayBuffer(BLOCK_BYTES));

/** Keeps members only to be read again: in memory, and when that is full in a file that has no name. */
export class HoldingOutput implements Output {
  readonly held: HeldBytes = { blocks: [], fd: -1, last: sharedBlock(), start: 0 };
  private spool: Spool | undefined;
  private size = 0;

  /** `onGrowth` hears now and then how much is held. */
  constructor(private readonly onGrowth?: (bytes: number) => void) {}

  create(path: string, content?: Content): OutputFile {
    const stored: StoredFile = { path, bytes: 0, offset: this.size };
    const held = content !== undefined || isShelved(path);
    let hash: Hash | undefined;
    return {
      write: (chunk) => {
        // Of a file that is too large to be scanned, only the hash is needed.
        if (held && stored.bytes + chunk.length > SCANNED_BYTES)
          hash ??= createHash("sha256").update(this.read(stored));
        if (hash) hash.update(chunk);
        else if (held) this.append(chunk);
        stored.bytes += chunk.length;
      },
      close: () => (hash ? { ...stored, sha256: hash.digest("hex") } : stored),
    };
  }

  digest(file: StoredFile): string {
    return file.sha256 ?? createHash("sha256").update(this.read(file)).digest("hex");
  }

  read(file: StoredFile, spare?: Buffer): Uint8Array {
    return readHeld(this.held, file, spare);
  }

  removeLast(): void {}

  close(): void {
    this.spool?.close();
  }

  private append(chunk: Uint8Array): void {
    const { held } = this;
    for (let at = 0; at < chunk.length; ) {
      const length = Math.min(chunk.length - at, held.start + BLOCK_BYTES - this.size);
      // `set` copies into shared memory a byte at a time.
      Buffer.from(held.last.buffer, this.size - held.start, length).fill(chunk.subarray(at, at + length));
      at += length;
      this.size += length;
      if (this.size === held.start + BLOCK_BYTES) this.nextBlock();
    }
  }

  private nextBlock(): void {
    const { held } = this;
    held.start = this.size;
    this.onGrowth?.(this.size);
    if (held.blocks.length < BLOCKS_IN_MEMORY) {
      held.blocks.push(held.last);
      held.last = sharedBlock();
    } else {
      this.spool ??= new Spool("The delivery's source");
      held.fd = this.spool.fd;
      this.spool.write(held.last);
    }
  }
}
