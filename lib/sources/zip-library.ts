import { fstatSync } from "node:fs";
import { configure, Reader, ZipReader } from "@zip.js/zip.js";
import { readAt } from "./file-chunks";
import { nameText } from "./name-text";
import type { ZipHeader } from "./zip-header";

configure({ useWebWorkers: false });

class DescriptorReader extends Reader<number> {
  constructor(private readonly fd: number) {
    super(fd);
    this.size = fstatSync(fd).size;
  }

  override async readUint8Array(position: number, length: number): Promise<Uint8Array> {
    // The library expects an array that owns its whole buffer.
    const own = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, this.size - position)));
    const { length: read } = readAt(this.fd, position, own.length, own);
    return new Uint8Array(read === own.length ? own.buffer : own.buffer.slice(0, read));
  }
}

/** zip.js reads ZIPs with any quirk, and says what is wrong with a damaged one. It holds the whole directory, and is slow. */
export function libraryHeaders(fd: number): AsyncIterable<ZipHeader> {
  return new ZipReader(new DescriptorReader(fd)).getEntriesGenerator({
    // Names are checked by `entryPath`, whose message says which one is at fault.
    filenameValidation: "tolerant",
    // The flag for UTF-8 is missing from the names that macOS and Linux write, and wrongly set by others.
    decodeText: (bytes) => nameText(bytes, "dos-437"),
  });
}
