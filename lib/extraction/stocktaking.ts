import { classify } from "@/lib/inventory/classify";
import type { Content } from "@/lib/inventory/languages/languages";
import type { PlacedReference } from "@/lib/inventory/references/catalogue";
import { Catalogue } from "@/lib/inventory/references/catalogue";
import type { Choices } from "@/lib/inventory/references/choices";
import { inSearchOrder } from "@/lib/inventory/references/choices";
import { unreadMember } from "@/lib/inventory/references/scan-member";
import type { ShelvedFile } from "@/lib/inventory/references/shelf";
import { isShelved, Shelf } from "@/lib/inventory/references/shelf";
import { CHUNK_BYTES } from "@/lib/sources/file-chunks";
import { fileNameOf } from "@/lib/words";
import { SCANNED_BYTES, scanFile, textOfFile } from "./scan-file";

/** A file of a delivery, and where its bytes are held. */
export interface StockedFile extends ShelvedFile {
  offset: number;
  bytes: number;
  sha256: string | undefined;
}

export interface Stock {
  files: StockedFile[];
  /** The bytes last until `spare` is used again. */
  read(file: StockedFile, spare?: Buffer): Uint8Array;
  digest(file: StockedFile): string;
}

const isReadable = ({ bytes, path }: StockedFile): boolean => bytes <= SCANNED_BYTES && !path.endsWith(".bin");

/** The one pass over a delivery's members that finds what they refer to. It needs them all at hand. */
export class Stocktaking {
  readonly catalogue: Catalogue<StockedFile>;
  private readonly shelf: Shelf<StockedFile>;
  private readonly plainly: (file: StockedFile) => Content | undefined;

  constructor(
    private readonly stock: Stock,
    { resolutions, searchOrder }: Choices,
  ) {
    const read = (file: StockedFile): string | undefined =>
      isReadable(file) ? textOfFile(stock.read(file)) : undefined;
    this.shelf = new Shelf(inSearchOrder(stock.files, searchOrder), read);
    const classified = new Map<StockedFile, Content | undefined>();
    function plainly(file: StockedFile): Content | undefined {
      if (classified.has(file)) return classified.get(file);
      const found = classify(Buffer.from(read(file) ?? ""));
      return classified.set(file, found?.plain ? found.content : undefined).get(file);
    }
    this.plainly = plainly;
    this.catalogue = new Catalogue(this.shelf, { plainly, digest: stock.digest }, resolutions);
  }

  /** Each member with its bytes, which last until the next, and its references. Some of those come only at the end. */
  *scan(): Generator<{ file?: StockedFile; bytes?: Uint8Array | undefined; references: PlacedReference[] }> {
    const { catalogue, shelf } = this;
    const spare = Buffer.allocUnsafe(CHUNK_BYTES);
    for (const file of shelf.files) {
      if (!file.content) {
        catalogue.offer(file);
        continue;
      }
      const content = (file.misplaced && this.plainly(file)) || file.content;
      const bytes = isReadable(file) ? this.stock.read(file, spare) : undefined;
      const scan = bytes ? scanFile(bytes, content, shelf) : unreadMember(content);
      yield { file, bytes, references: catalogue.add(file, content, scan) };
    }
    for (const reference of catalogue.settle()) yield { references: [reference] };
  }
}

/** How a file that is no member stands on the shelf. Nothing, if no member could mean it. */
export function carriedStock(
  path: string,
  held: Pick<StockedFile, "offset" | "bytes" | "sha256">,
): StockedFile | undefined {
  if (!isShelved(path)) return undefined;
  const name = /\(([\w#$@]{1,8})\)/.exec(fileNameOf(path))?.[1] ?? fileNameOf(path);
  return { name, aliases: [], path, content: undefined, dumped: false, misplaced: false, ...held };
}
