import { numberOf } from "@/lib/dump/containers/data-set";
import type { Entry } from "@/lib/dump/containers/record-members";
import { Damage } from "@/lib/dump/layout";
import { statisticsInDirectory } from "@/lib/dump/lines/statistics";

const ALIAS = 0x80;

/** A library's directory: the names at each address (TTR). Data comes in address order, which is not that of the names. */
export class Directory {
  complete = false;
  private readonly entries = new Map<number, Entry & { alias: boolean }>();

  constructor(private readonly decode: (bytes: Uint8Array) => string) {}

  /** A block: the bytes used (2), then entries of a name (8), a TTR (3), flags (1) and user data. */
  read(block: Uint8Array, offset: number): void {
    const used = numberOf(block.subarray(0, 2));
    if (used > block.length) throw new Damage(offset, `a directory block claims ${used} bytes`);
    for (let at = 2; at + 8 <= used && !this.complete; ) {
      const name = block.subarray(at, at + 8);
      const flags = block[at + 11] ?? 0;
      const end = at + 12 + (flags & 0x1f) * 2;
      if (name.every((byte) => byte === 0xff)) {
        this.complete = true;
      } else if (end > used) {
        throw new Damage(offset, "a directory entry runs past its block");
      } else {
        const statistics = statisticsInDirectory(block.subarray(at + 12, end), this.decode);
        const entry = { name: this.decode(name).trimEnd(), aliases: [], statistics, alias: Boolean(flags & ALIAS) };
        this.add(numberOf(block.subarray(at + 8, at + 11)), entry);
      }
      at = end;
    }
  }

  /** Hands out an address's entry, once. */
  take(address: number): Entry | undefined {
    const found = this.entries.get(address);
    this.entries.delete(address);
    return found && { name: found.name, aliases: found.aliases, statistics: found.statistics };
  }

  /** The entries that no data has come for. */
  remaining(): Entry[] {
    return [...this.entries.keys()].flatMap((address) => this.take(address) ?? []);
  }

  /** An alias names the member only where no main entry shares its address. */
  private add(address: number, entry: Entry & { alias: boolean }): void {
    const earlier = this.entries.get(address);
    if (earlier && (entry.alias || !earlier.alias)) earlier.aliases.push(entry.name);
    else this.entries.set(address, earlier ? { ...entry, aliases: [earlier.name, ...earlier.aliases] } : entry);
  }
}
