import { createHash } from "node:crypto";
import { closeSync, mkdirSync, openSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CHUNK_BYTES, readAt, writeAll } from "@/lib/sources/file-chunks";
import type { ClaimedFolder } from "./empty-folder";
import { claimEmptyFolder } from "./empty-folder";
import type { Output, OutputFile, StoredFile } from "./output";
import { writing } from "./output";

/** Writes one file per member into a folder that is absent or empty. */
export class FolderOutput implements Output {
  /** The folder's real path. */
  readonly root: string;
  private readonly claim: ClaimedFolder | undefined;
  /** The folder of the last file, with its slash. */
  private lastFolder = "";
  private open: number | undefined;

  /** `shared` where another output has claimed the folder. */
  constructor(folder: string, shared = false) {
    this.claim = shared ? undefined : claimEmptyFolder(folder);
    this.root = realpathSync(folder);
  }

  create(path: string): OutputFile {
    const location = `${this.root}/${path}`;
    const fd = writing(location, () => {
      this.makeFolderOf(path);
      return openSync(location, "wx");
    });
    this.open = fd;
    let size = 0;
    return {
      write: (bytes) => {
        writing(location, () => writeAll(fd, bytes, size));
        size += bytes.length;
      },
      close: () => {
        this.open = undefined;
        writing(location, () => closeSync(fd));
        return { path, bytes: size };
      },
    };
  }

  private makeFolderOf(path: string): void {
    const last = this.lastFolder;
    if (path.startsWith(last) && !path.includes("/", last.length)) return;
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    mkdirSync(`${this.root}/${folder}`, { recursive: true });
    this.lastFolder = folder;
  }

  digest(file: StoredFile): string {
    const hash = createHash("sha256");
    const fd = openSync(join(this.root, file.path), "r");
    try {
      for (let at = 0; at < file.bytes; at += CHUNK_BYTES)
        hash.update(readAt(fd, at, Math.min(CHUNK_BYTES, file.bytes - at)));
    } finally {
      closeSync(fd);
    }
    return hash.digest("hex");
  }

  read(file: StoredFile): Uint8Array {
    const fd = openSync(`${this.root}/${file.path}`, "r");
    try {
      return readAt(fd, 0, file.bytes);
    } finally {
      closeSync(fd);
    }
  }

  removeLast(file: StoredFile): void {
    rmSync(join(this.root, file.path));
  }

  /** Leaves the place as it was found. */
  discard(): void {
    if (this.open !== undefined) closeSync(this.open);
    this.open = undefined;
    this.claim?.restore();
  }
}
