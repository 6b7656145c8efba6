import { offsetsOf } from "./byte-window";

/** Cards, punch output, print lines, and other lengths that source libraries have. */
const USUAL = new Set([80, 81, 120, 121, 132, 133, 137, 255, 256]);
const SHORTEST = 20;
const LONGEST = 1024;
const CARD = 80;

export interface RecordClues {
  blank: number;
  /** Byte sequences that each stand at one fixed column: banners. */
  banners: Uint8Array[];
  /** IEBPTPCH's V and W, one of which starts every punched record. */
  stackerCodes: Uint8Array;
  /** The size of the whole file, where it is known. */
  size: number | undefined;
}

export interface FoundLength {
  length: number;
  reason: string;
}

interface Scored {
  length: number;
  score: number;
}

function lengths(head: Uint8Array): number[] {
  const longest = Math.min(LONGEST, head.length - 1);
  return Array.from({ length: Math.max(0, longest - SHORTEST + 1) }, (_, index) => SHORTEST + index);
}

/** The share of records of this length that start with a stacker code. Stops early where it is plainly low. */
function stackedShare(head: Uint8Array, length: number, codes: Uint8Array): number {
  let records = 0;
  let stacked = 0;
  for (let at = 0; at < head.length && records - stacked < 20; at += length, records++)
    if (codes.includes(head[at] ?? 0)) stacked++;
  return stacked / records;
}

/** The share of offsets that fall in the commonest column. */
function alignedShare(offsets: number[], length: number): number {
  const columns = new Map<number, number>();
  for (const offset of offsets) columns.set(offset % length, (columns.get(offset % length) ?? 0) + 1);
  return Math.max(...columns.values()) / offsets.length;
}

/** Whether most parts of a record hold many words. In one true record of source, they thin out to the right. */
function evenlyFilled(words: number[], length: number, part: number): boolean {
  const counts = new Uint32Array(length / part);
  for (const at of words) (counts[Math.floor((at % length) / part)] as number)++;
  const most = Math.max(...counts);
  return counts.filter((count) => count * 4 >= most).length * 2 > counts.length;
}

/** Statements of two or four lines each, as in a mapset, line up best at a multiple of the record length. */
function singleRecord(length: number, ranked: number[], words: number[]): number {
  if (USUAL.has(length)) return length;
  const part = [...ranked, Math.floor(length / 2)].find(
    (each) => each >= CARD && each < length && length % each === 0 && evenlyFilled(words, length, each),
  );
  return part ? singleRecord(part, ranked, words) : length;
}

/**
 * The length of fixed records, from their content: the size alone often fits both 80 and 81.
 * Source is written in columns, so words tend to start exactly one record after another word does.
 */
export function findRecordLength(head: Uint8Array, clues: RecordClues): FoundLength | undefined {
  const { blank, size, stackerCodes } = clues;
  // A cut or a stray byte further on must not hide the length that the first records show.
  const opening = head.subarray(0, 16 * 1024);
  if (stackerCodes.includes(head[0] ?? 0)) {
    const length = lengths(opening).find((each) => stackedShare(opening, each, stackerCodes) > 0.9);
    if (length) return { length, reason: `A punch control character stands every ${length} bytes.` };
  }

  const startsWord = opening.map((byte, at) => (byte !== blank && (at === 0 || opening[at - 1] === blank) ? 1 : 0));
  const words = [...startsWord.keys()].filter((at) => startsWord[at]);
  const banners = clues.banners.map((banner) => offsetsOf(head, banner)).sort((a, b) => b.length - a.length)[0] ?? [];
  const scored: Scored[] = [];
  for (const length of lengths(head)) {
    const repeats = words.reduce((sum, at) => sum + (startsWord[at + length] ?? 0), 0) / Math.max(1, words.length);
    const divides = size !== undefined && size % length === 0;
    const aligned = banners.length > 1 ? alignedShare(banners, length) : 1;
    const usual = USUAL.has(length);
    // An unusual length needs strong evidence; a usual one that divides the size needs none.
    if (usual ? !divides && repeats < 0.1 && banners.length < 2 : repeats < 0.2 || words.length < 8) continue;
    const score = (repeats + 0.1) * aligned ** 2 * (usual ? 1.6 : 1) * (divides ? 1.5 : 1);
    scored.push({ length, score });
  }
  const ranked = scored.sort((a, b) => b.score - a.score).map(({ length }) => length);
  if (ranked[0] === undefined) return undefined;
  const length = singleRecord(ranked[0], ranked, words);
  return { length, reason: `Banners and words line up in columns every ${length} bytes.` };
}
