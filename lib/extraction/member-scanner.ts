import { classify } from "@/lib/inventory/classify";
import type { Content } from "@/lib/inventory/languages/languages";
import type { ScanResult } from "@/lib/inventory/references/scan";
import { unreadMember } from "@/lib/inventory/references/scan-member";
import { Shelf, type ShelfIndex, type ShelvedFile } from "@/lib/inventory/references/shelf";
import { CHUNK_BYTES } from "@/lib/sources/file-chunks";
import { SCANNED_BYTES, scanFile, textOfFile } from "./scan-file";

/** A file of a delivery, and where its bytes are held. */
export interface StockedFile extends ShelvedFile {
  offset: number;
  bytes: number;
  sha256?: string | undefined;
}

/** The bytes last until `spare` is used again. */
export type ReadStocked = (file: StockedFile, spare?: Buffer) => Uint8Array;

export interface ScannedMember {
  /** What it was scanned as. */
  content: Content;
  scan: ScanResult;
}

export const isReadable = ({ bytes, path }: { bytes: number; path: string }): boolean =>
  bytes <= SCANNED_BYTES && !path.endsWith(".bin");

/** Scans any one of a delivery's members, in any order, with the others at hand. */
export class MemberScanner {
  readonly shelf: Shelf<StockedFile>;
  private readonly classified = new Map<StockedFile, Content | undefined>();
  private readonly spare = Buffer.allocUnsafe(CHUNK_BYTES);

  constructor(
    index: ShelfIndex<StockedFile>,
    private readonly read: ReadStocked,
  ) {
    this.shelf = new Shelf(index, (file) => this.textOf(file));
  }

  /** What a file's text is beyond doubt. */
  plainly(file: StockedFile): Content | undefined {
    if (this.classified.has(file)) return this.classified.get(file);
    const found = classify(Buffer.from(this.textOf(file) ?? ""));
    return this.classified.set(file, found?.plain ? found.content : undefined).get(file);
  }

  /** Nothing, for a file that is no member. */
  scan(file: StockedFile): ScannedMember | undefined {
    if (!file.content) return undefined;
    const content = (file.misplaced && this.plainly(file)) || file.content;
    const bytes = isReadable(file) ? this.read(file, this.spare) : undefined;
    return { content, scan: bytes ? scanFile(bytes, content, this.shelf) : unreadMember(content) };
  }

  private textOf(file: StockedFile): string | undefined {
    return isReadable(file) ? textOfFile(this.read(file)) : undefined;
  }
}
