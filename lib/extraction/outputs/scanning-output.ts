import { createHash } from "node:crypto";
import { ByteWindow } from "@/lib/dump/records/byte-window";
import { isScanned, scanFile } from "@/lib/extraction/pipeline/recorders/cataloguer";
import type { Output, OutputFile, StoredFile } from "./output";

/** Writes nothing. It scans each member, and keeps the hashes by which repeated members are told apart. */
export class ScanningOutput implements Output {
  private readonly window = new ByteWindow();

  create(path: string): OutputFile {
    const { window } = this;
    const hash = createHash("sha256");
    const stored: StoredFile = { path, bytes: 0 };
    window.start = window.end;
    return {
      write: (chunk) => {
        hash.update(chunk);
        stored.bytes += chunk.length;
        if (isScanned(stored)) window.append(chunk);
      },
      close: () => {
        const scan = isScanned(stored) ? scanFile(window.rest(), path) : undefined;
        return { path, bytes: stored.bytes, sha256: hash.digest("hex"), scan };
      },
    };
  }

  digest(file: StoredFile): string {
    return file.sha256 ?? "";
  }

  removeLast(): void {}
}
