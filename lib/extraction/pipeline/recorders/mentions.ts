import { needsDecoding } from "@/lib/dump/source-text";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { Content } from "@/lib/inventory/contents";
import { spellsNames } from "./spelled-names";
import { hashWords, wordsOf } from "./words";

/** A hash's upper bits, which rule out most words at less cost than a set does. */
const SIEVE_BITS = 18;
const MOST_KEPT = 4 * 1024 * 1024;

/** Tells, far faster than a scanner, that a text cannot refer to any of some names. */
export class Mentions {
  private readonly hashes = new Set<number>();
  private readonly sieve = new Uint8Array(2 ** SIEVE_BITS);
  private unhashed = false;
  /** Of one file after another: its length, how many words it has, and those. */
  private readonly kept = new Int32Array(MOST_KEPT);
  private used = 0;
  private readonly keptAt = new Map<string, number>();

  /** Its first word stands for a name of several. */
  add(name: string): void {
    const [hash] = hashWords(Buffer.from(name));
    this.unhashed ||= hash === undefined;
    if (hash === undefined) return;
    this.hashes.add(hash);
    this.sieve[hash >>> (32 - SIEVE_BITS)] = 1;
  }

  /** Keeps the words of a file that is being written as UTF-8, while there is room. That costs much less than to read it back. */
  keep(path: string, content: Content, start: Uint8Array): void {
    const { kept, used } = this;
    this.keptAt.delete(path);
    if (used + start.length + 2 >= MOST_KEPT || spellsNames(start, content)) return;
    const words = wordsOf(start);
    this.keptAt.set(path, used);
    kept[used] = start.length;
    kept[used + 1] = words.length;
    kept.set(words, used + 2);
    this.used += words.length + 2;
  }

  /** By the words that were kept, if those are all of the file's. */
  areAbsentFrom({ path, bytes }: StoredFile): boolean {
    const { kept } = this;
    const at = this.keptAt.get(path);
    return at !== undefined && kept[at] === bytes && !this.hasAny(kept.subarray(at + 2, at + 2 + (kept[at + 1] ?? 0)));
  }

  mayStandIn(bytes: Uint8Array, content: Content): boolean {
    return needsDecoding(bytes) || spellsNames(bytes, content) || this.hasAny(wordsOf(bytes));
  }

  private hasAny(words: Int32Array): boolean {
    for (let at = 0; at < words.length; at++) {
      const hash = words[at] as number;
      if (this.sieve[hash >>> (32 - SIEVE_BITS)] === 1 && this.hashes.has(hash)) return true;
    }
    return this.unhashed;
  }
}
