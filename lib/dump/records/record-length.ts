import { offsetsOf } from "./byte-window";

const CARD = 80;
/** How likely a length is before a file is seen, in bits: cards, punch output, print lines, and other usual ones. */
const USUAL = new Map([
  [CARD, 0],
  ...[81, 121, 133].map((length) => [length, -4] as const),
  ...[72, 120, 132, 137, 255, 256].map((length) => [length, -6] as const),
]);
const UNUSUAL = -12;
/** That a length does not divide the size, as in a file that is cut short. */
const RAGGED = -16;
/** The lead, in bits, that leaves no doubt. */
const CLEAR = 5;
const SHORTEST = 20;
const SHORTEST_CARD = 72;
const LONGEST = 1024;
const OPENING = 24 * 1024;
/** So many blanks in a row are rarely anything but the end of a line. */
const LONG_GAP = 24;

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
  /** What else it could be, in words, where the bytes do not settle it. */
  doubt?: string | undefined;
}

/** Where the text and the blanks lie at a file's start. */
interface Shape {
  /** 1 for a blank. Zeros pad records too. */
  blanks: Uint8Array;
  blankShare: number;
  /** The first byte of text, and each one after three blanks or more. */
  starts: number[];
  /** The runs of `LONG_GAP` blanks or more. */
  gaps: [start: number, end: number][];
  banners: number[];
}

function shapeOf(head: Uint8Array, { blank, banners }: RecordClues): Shape {
  const blanks = new Uint8Array(Math.min(head.length, OPENING));
  const shape: Shape = { blanks, blankShare: 0, starts: [], gaps: [], banners: [] };
  let [run, total] = [0, 0];
  for (let at = 0; at < blanks.length; at++) {
    if (head[at] === blank || head[at] === 0) {
      blanks[at] = 1;
      run++;
      total++;
      continue;
    }
    if (run >= 3 || run === at) shape.starts.push(at);
    if (run >= LONG_GAP) shape.gaps.push([at - run, at]);
    run = 0;
  }
  shape.blankShare = (total + 1) / (blanks.length + 2);
  shape.banners = banners.map((banner) => offsetsOf(head, banner)).sort((a, b) => b.length - a.length)[0] ?? [];
  return shape;
}

/** How much better than chance each offset is foretold by the columns of those before it, in bits. */
function alignment(offsets: number[], length: number, novelty: number): number {
  const seen = new Uint16Array(length);
  let bits = 0;
  for (let index = 0; index < offsets.length; index++) {
    const before = (seen[(offsets[index] as number) % length] as number)++;
    bits += Math.log2((before * length + novelty) / (index + novelty));
  }
  return bits;
}

/** The same for records that end in blanks, as padded ones do unless they are numbered. */
function padding({ blanks, blankShare }: Shape, length: number): number {
  let [padded, records, bits] = [0, 0, 0];
  for (let end = length; end <= blanks.length; end += length, records++) {
    const likely = (padded + 1.5) / (records + 2);
    bits += Math.log2(blanks[end - 1] ? likely / blankShare : (1 - likely) / (1 - blankShare));
    padded += blanks[end - 1] as number;
  }
  return bits;
}

/** Whether records of `length` have borders in the padding or after a sequence number, at `step` and its multiples. */
function bordersOf({ blanks }: Shape, length: number, step: number): { clean: number; filled: number } {
  let [borders, clean, filled] = [0, 0, 0];
  for (let at = step; at <= blanks.length; at += step) {
    if (length !== step && (at % length === 0 || at === blanks.length)) continue;
    borders++;
    if ((blanks[at - 1] && (blanks[at - 2] || blanks[at])) || !blanks.subarray(at - 6, at).includes(1)) clean++;
    if (blanks.subarray(at, at + step).includes(0)) filled++;
  }
  return { clean: clean / Math.max(1, borders), filled: filled / Math.max(1, borders) };
}

/** Long gaps inside a record, unless they end where sequence numbers or a comment's frame stand. */
function strayGaps({ gaps }: Shape, length: number): number {
  return gaps.filter(([start, end]) => {
    const column = end % length;
    return end - start < column && (column < 64 || column > 73);
  }).length;
}

function scoreOf(shape: Shape, length: number, size: number | undefined): number {
  const prior = (USUAL.get(length) ?? UNUSUAL) + (size === undefined || size % length === 0 ? 0 : RAGGED);
  const banners = alignment(shape.banners, length, 0.05);
  return prior + alignment(shape.starts, length, 4) + banners + padding(shape, length) - 2 * strayGaps(shape, length);
}

/** A punch has a stacker code at the start of every record. */
function punchedLength(head: Uint8Array, { stackerCodes, banners, size }: RecordClues): number | undefined {
  if (!stackerCodes.includes(head[0] ?? 0)) return undefined;
  const opensWithBanner = banners.some((banner) => offsetsOf(head.subarray(0, 40), banner).length > 0);
  const end = Math.min(head.length, 16 * 1024);
  for (let length = SHORTEST; length <= LONGEST && length * (opensWithBanner ? 1 : 7) < end; length++) {
    let [records, stacked] = [0, 0];
    for (let at = 0; at < end && records - stacked < 20; at += length, records++)
      if (stackerCodes.includes(head[at] ?? 0)) stacked++;
    if (stacked > records * 0.9 && (records >= 8 || USUAL.has(length) || (size ?? 1) % length === 0)) return length;
  }
  return undefined;
}

/** Statements of two or four lines each line up best at a multiple of the true length. */
function singleRecord(shape: Shape, length: number): Omit<FoundLength, "reason"> {
  let doubt: string | undefined;
  for (let part = SHORTEST_CARD; part * 2 <= length; part++) {
    if (length % part !== 0) continue;
    const { clean, filled } = bordersOf(shape, length, part);
    if (clean >= 0.9 && filled >= 0.5) return singleRecord(shape, part);
    if (clean >= 0.9 && (part === CARD || filled > 0) && !USUAL.has(length))
      doubt ??= `They could as well be of ${part}, many of them blank`;
  }
  return { length, doubt };
}

/** Cards whose every second one is blank are the same bytes as records of twice the length. */
function doubled(shape: Shape, length: number, size: number | undefined): string | undefined {
  const fits = size === undefined || size % (length * 2) === 0;
  const { filled, clean } = bordersOf(shape, length * 2, length);
  return fits && shape.blanks.length > length && (filled === 0 || (filled < 0.3 && clean < 1))
    ? `They could as well be of ${length * 2}, since every second one is blank or goes on from the one before`
    : undefined;
}

/**
 * The length of fixed records, from their content: the size alone often fits both 80 and 81. Source is written in
 * columns and padded, so the true length is the one that best foretells where text starts and blanks stand.
 * Gives nothing for text that lines up at no length.
 */
export function findRecordLength(head: Uint8Array, clues: RecordClues): FoundLength | undefined {
  const { size } = clues;
  const punched = punchedLength(head, clues);
  if (punched) return { length: punched, reason: `A punch control character stands every ${punched} bytes.` };

  const shape = shapeOf(head, clues);
  const rank = (lengths: number[]): { length: number; score: number }[] =>
    lengths.map((length) => ({ length, score: scoreOf(shape, length, size) })).sort((a, b) => b.score - a.score);
  const all = Array.from({ length: Math.min(LONGEST, head.length) - SHORTEST + 1 }, (_, index) => SHORTEST + index);
  const likely = rank(all.filter((length) => USUAL.has(length) || (size !== undefined && size % length === 0)));
  const settled = size !== undefined && size % (likely[0]?.length ?? 0) === 0 && (likely[0]?.score ?? 0) > 0;
  const [best, ...others] = settled || shape.starts.length < 16 ? likely : rank(all);
  if (!best) return undefined;
  const fits = size === undefined || size % best.length === 0;
  if (best.score < (fits ? -8 : 0)) return undefined;

  // Columns of a table repeat within a card.
  const whole =
    best.length < SHORTEST_CARD &&
    others.find(({ length }) => USUAL.has(length) && length % best.length === 0 && (size ?? length) % length === 0);
  const single = singleRecord(shape, (whole || best).length);
  const { length } = single;
  // A rare length is a rival too where the bytes alone speak for it, and say little for the usual one.
  const rivals = (other: typeof best): boolean =>
    other.score > best.score - CLEAR ||
    (best.score < CLEAR && other.score - (USUAL.get(other.length) ?? UNUSUAL) > best.score);
  const rival = others.find(
    (other) =>
      other.length % length !== 0 && other.length >= SHORTEST_CARD && other.length < head.length && rivals(other),
  );
  const padded = bordersOf(shape, length, length).clean;
  if (!fits && padded < 0.8) return undefined;
  const doubt =
    single.doubt ??
    doubled(shape, length, size) ??
    (rival && `They could as well be of ${rival.length}`) ??
    (best.score < (length === CARD ? -3 : shape.banners.length > 0 ? 0 : 2 * CLEAR) ||
    padded < 0.6 ||
    (!USUAL.has(length) && (length < SHORTEST_CARD || head.length < 8 * length))
      ? "They could as well be variable records that were sent without their RDWs"
      : undefined);
  return { length, reason: `Banners and words line up in columns every ${length} bytes.`, doubt };
}
