import { createHash, type Hash } from "node:crypto";
import { SCANNED_BYTES } from "@/lib/extraction/scan-file";
import type { Content } from "@/lib/inventory/languages/languages";
import { isShelved } from "@/lib/inventory/references/shelf";
import { readAt } from "@/lib/sources/file-chunks";
import { Spool } from "@/lib/sources/spool";
import type { Output, OutputFile, StoredFile } from "./output";

const BLOCK_BYTES = 8 * 1024 * 1024;
/** Blocks beyond these go to a temporary file. */
const BLOCKS_IN_MEMORY = 16;

/** Keeps members only to be read again: in memory, and when that is full in a file that has no name. */
export class HoldingOutput implements Output {
  private readonly blocks: Buffer[] = [];
  private spool: Spool | undefined;
  /** The block that is being filled, and where it starts. */
  private block = Buffer.allocUnsafe(BLOCK_BYTES);
  private start = 0;
  private size = 0;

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

  read({ offset = 0, bytes }: StoredFile): Uint8Array {
    const pieces: Uint8Array[] = [];
    for (let at = offset; at < offset + bytes; ) {
      const within = at % BLOCK_BYTES;
      const length = Math.min(offset + bytes - at, BLOCK_BYTES - within);
      const block = at >= this.start ? this.block : this.blocks[Math.floor(at / BLOCK_BYTES)];
      pieces.push(
        block?.subarray(within, within + length) ??
          readAt(this.spool?.fd ?? -1, at - BLOCKS_IN_MEMORY * BLOCK_BYTES, length),
      );
      at += length;
    }
    return pieces.length === 1 ? (pieces[0] as Uint8Array) : Buffer.concat(pieces);
  }

  removeLast(): void {}

  close(): void {
    this.spool?.close();
  }

  private append(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; ) {
      const length = Math.min(chunk.length - at, this.start + BLOCK_BYTES - this.size);
      this.block.set(length === chunk.length ? chunk : chunk.subarray(at, at + length), this.size - this.start);
      at += length;
      this.size += length;
      if (this.size === this.start + BLOCK_BYTES) this.nextBlock();
    }
  }

  private nextBlock(): void {
    this.start = this.size;
    if (this.blocks.length < BLOCKS_IN_MEMORY) {
      this.blocks.push(this.block);
      this.block = Buffer.allocUnsafe(BLOCK_BYTES);
    } else {
      this.spool ??= new Spool("The delivery's source");
      this.spool.write(this.block);
    }
  }
}
