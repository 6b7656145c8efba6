import { createHash } from "node:crypto";
import { ByteWindow } from "@/lib/dump/records/byte-window";
import { SCANNED_BYTES, scanFile } from "@/lib/extraction/scan-file";
import type { Content } from "@/lib/inventory/contents";
import type { Output, OutputFile, StoredFile } from "./output";

/** Writes nothing. It scans each member, and keeps the hashes by which repeated members are told apart. */
export class ScanningOutput implements Output {
  private readonly window = new ByteWindow();

  create(path: string, content?: Content): OutputFile {
    const { window } = this;
    const hash = createHash("sha256");
    const stored: StoredFile = { path, bytes: 0 };
    window.start = window.end;
    return {
      write: (chunk) => {
        hash.update(chunk);
        stored.bytes += chunk.length;
        if (content && stored.bytes <= SCANNED_BYTES) window.append(chunk);
      },
      close: () => {
        const scan = content && stored.bytes <= SCANNED_BYTES ? scanFile(window.rest(), content) : undefined;
        return { path, bytes: stored.bytes, sha256: hash.digest("hex"), scan };
      },
    };
  }

  digest(file: StoredFile): string {
    return file.sha256 ?? "";
  }

  read(): Uint8Array {
    return new Uint8Array();
  }

  removeLast(): void {}
}
