import { namesOf, type ShelfIndex } from "@/lib/inventory/references/shelf";
import type { StockedFile } from "./member-scanner";

/** A delivery's files in memory that threads share. A list and an index for each thread would take 300 bytes a file. */
export interface SharedStock {
  /** A line of JSON for each file, and where each starts. */
  records: Uint8Array;
  starts: Uint32Array;
  /** A hash table of the files' names: the first entry of each chain, then for each entry its file and the next. 0 ends a chain. */
  chains: Uint32Array;
  entries: Uint32Array;
  longNames: boolean;
}

const sharedNumbers = (count: number): Uint32Array => new Uint32Array(new SharedArrayBuffer(count * 4));

/** FNV-1a. */
function chainOf(name: string, { length }: Uint32Array): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return (hash >>> 0) % length;
}

const recordOf = ({ name, aliases, path, content, dumped, misplaced, offset, bytes }: StockedFile): string =>
  JSON.stringify([name, aliases, path, content, +dumped, +misplaced, offset, bytes]);

/** In JSON a character takes six bytes at most. */
const mostBytesOf = ({ name, aliases, path }: StockedFile): number =>
  100 + 6 * (name.length + path.length + aliases.reduce((sum, alias) => sum + alias.length + 1, 0));

export function shareStock(files: StockedFile[], longNames: boolean): SharedStock {
  const starts = sharedNumbers(files.length + 1);
  const names = files.reduce((sum, { aliases }) => sum + 2 + aliases.length, 0);
  // Room that is never written to takes no memory.
  const records = Buffer.from(new SharedArrayBuffer(files.reduce((sum, file) => sum + mostBytesOf(file), 0)));
  for (const [number, file] of files.entries())
    starts[number + 1] = (starts[number] as number) + records.write(recordOf(file), starts[number] as number);
  const [chains, entries] = [sharedNumbers(names + 1), sharedNumbers(2 * names + 2)];
  // From the last, so that each chain is in search order.
  for (let number = files.length - 1, entry = 2; number >= 0; number--) {
    for (const name of namesOf(files[number] as StockedFile)) {
      const chain = chainOf(name, chains);
      entries[entry] = number;
      entries[entry + 1] = chains[chain] as number;
      chains[chain] = entry;
      entry += 2;
    }
  }
  return { records, starts, chains, entries, longNames };
}

/** Makes objects only of the files that a thread scans or looks for. */
export class SharedIndex implements ShelfIndex<StockedFile> {
  readonly longNames: boolean;
  /** Of the files that were found by name, each of which must stay one object. */
  readonly numbers = new Map<StockedFile, number>();
  private readonly found = new Map<number, StockedFile>();
  private readonly byName = new Map<string, StockedFile[]>();
  private readonly records: Buffer;

  constructor(private readonly stock: SharedStock) {
    this.longNames = stock.longNames;
    this.records = Buffer.from(stock.records.buffer);
  }

  at(number: number): StockedFile {
    const { starts } = this.stock;
    const [name, aliases, path, content, dumped, misplaced, offset, bytes] = JSON.parse(
      this.records.toString("utf8", starts[number], starts[number + 1]),
    );
    return {
      name,
      aliases,
      path,
      content: content ?? undefined,
      dumped: !!dumped,
      misplaced: !!misplaced,
      offset,
      bytes,
    };
  }

  named(name: string): StockedFile[] {
    const known = this.byName.get(name);
    if (known) return known;
    const { chains, entries } = this.stock;
    const files: StockedFile[] = [];
    for (let entry = chains[chainOf(name, chains)]; entry; entry = entries[entry + 1]) {
      const number = entries[entry] as number;
      const file = this.found.get(number) ?? this.at(number);
      if (file === files.at(-1) || !namesOf(file).includes(name)) continue;
      this.found.set(number, file);
      this.numbers.set(file, number);
      files.push(file);
    }
    // A copy, since a slice would keep a member's whole text in memory.
    this.byName.set(structuredClone(name), files);
    return files;
  }
}
