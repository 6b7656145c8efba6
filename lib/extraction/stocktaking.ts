import { Catalogue, type PlacedReference } from "@/lib/inventory/references/catalogue";
import { type Choices, inSearchOrder } from "@/lib/inventory/references/choices";
import { FileIndex, isShelved } from "@/lib/inventory/references/shelf";
import { fileNameOf } from "@/lib/words";
import { MemberScanner, type ReadStocked, type ScannedMember, type StockedFile } from "./member-scanner";

export interface Stock {
  files: StockedFile[];
  read: ReadStocked;
  digest(file: StockedFile): string;
}

/** Gives what `scanner.scan` gives for each of the index's files, in their order. */
export type ScanAll = (scanner: MemberScanner, index: FileIndex<StockedFile>) => Iterable<ScannedMember | undefined>;

function* oneByOne(scanner: MemberScanner, { files }: FileIndex<StockedFile>): ReturnType<ScanAll> {
  for (const file of files) yield scanner.scan(file);
}

/** The one pass over a delivery's members that finds what they refer to. It needs them all at hand. */
export class Stocktaking {
  readonly catalogue: Catalogue<StockedFile>;
  private readonly index: FileIndex<StockedFile>;
  private readonly scanner: MemberScanner;

  constructor({ files, read, digest }: Stock, { resolutions, searchOrder }: Choices) {
    this.index = new FileIndex(inSearchOrder(files, searchOrder));
    const scanner = new MemberScanner(this.index, read);
    this.scanner = scanner;
    this.catalogue = new Catalogue(
      this.index,
      scanner.shelf,
      { plainly: (file) => scanner.plainly(file), digest },
      resolutions,
    );
  }

  /** Each member with its references. Some of those come only at the end. */
  *scan(scanAll: ScanAll = oneByOne): Generator<{ file?: StockedFile; references: PlacedReference[] }> {
    const { catalogue, scanner, index } = this;
    let number = 0;
    for (const scanned of scanAll(scanner, index)) {
      const file = index.files[number++] as StockedFile;
      if (scanned) yield { file, references: catalogue.add(file, scanned.content, scanned.scan) };
      else catalogue.offer(file);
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
