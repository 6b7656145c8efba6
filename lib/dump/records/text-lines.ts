import type { LineDecoder, LineReceiver } from "@/lib/dump/encodings/line-decoder";
import { type ByteReader, Damage, MAX_RECORD_LENGTH } from "@/lib/dump/layout";
import { PIECE_BYTES, type PlainRuns } from "@/lib/dump/lines/plain-runs";
import { ByteWindow } from "./byte-window";

const LF = 0x0a;
const FORM_FEED = 0x0c;
const CR = 0x0d;
const END_OF_FILE = 0x1a;
const NEL = 0x85;

/** The widest margin and the longest line, at four bytes a character. Nothing past it can reach a member. */
const LINE_CAP = 2 * MAX_RECORD_LENGTH * 4;

/** The line ends that a text has besides LF, CRLF and CR. */
export interface LineEnds {
  /** NEL is C2 85 in UTF-8. A lone 85 is NEL in Latin-1, but an ellipsis in Windows-1252. */
  nel: "utf-8" | "byte" | "none";
  /** Every line ends in CR CR LF, as it does after two conversions for Windows. */
  doubledCr: boolean;
  /** Most lines end otherwise, so a CR alone may be data. */
  rareCr: boolean;
}

/**
 * Keeps an endless line bounded: its middle shrinks to one byte that is blank only if all of it was,
 * so the line is still reported as cut. The last bytes stay, since they may begin a line end.
 */
function shortenLine(window: ByteWindow, blank: number, filler: number): void {
  if (window.length <= LINE_CAP + 16) return;
  const { bytes } = window;
  let from = window.start + LINE_CAP;
  let to = window.end - 4;
  for (let step = 0; step < 3 && ((bytes[from] ?? 0) & 0xc0) === 0x80; step++) from--;
  for (let step = 0; step < 3 && ((bytes[to] ?? 0) & 0xc0) === 0x80; step++) to--;
  bytes[from] = bytes.subarray(from, to).every((byte) => byte === blank) ? blank : filler;
  bytes.copyWithin(from + 1, to, window.end);
  window.end -= to - from - 1;
}

function endLastLine(window: ByteWindow, decoder: LineDecoder): void {
  while (window.length > 0 && window.bytes[window.end - 1] === END_OF_FILE) window.end--;
  if (window.length > 0) decoder.record(window.view, window.start, window.end);
}

/** Lines of ASCII-based text. */
export class AsciiLines implements ByteReader {
  private readonly window = new ByteWindow();

  constructor(
    private readonly ends: LineEnds,
    private readonly decoder: LineDecoder,
    private readonly receiver: LineReceiver,
    private readonly runs: PlainRuns | undefined,
  ) {}

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.window.append(chunk.subarray(at, at + PIECE_BYTES));
      // The last two bytes wait, so that a line end of several bytes is always seen whole.
      this.scan(this.window.end - 2);
      shortenLine(this.window, 0x20, 0x3f);
    }
  }

  end(): void {
    this.scan(this.window.end);
    endLastLine(this.window, this.decoder);
  }

  private scan(limit: number): void {
    const { window, runs } = this;
    const { view, end } = window;
    view.setInt32(end, 0);
    runs?.refresh();
    runs?.take(window, limit);
    let at = window.start;
    let plain = true;
    for (;;) {
      // Four bytes at a time: the top bit is set in the first byte outside 20-7E. The zeros past `end` stop it.
      const word = view.getInt32(at, true);
      const special = (word | (word - 0x20202020) | (word + 0x01010101)) & 0x80808080;
      if (special === 0) {
        at += 4;
        continue;
      }
      at += (31 - Math.clz32(special & -special)) >> 3;
      if (at >= limit) break;
      const width = view.getUint8(at) === LF ? 1 : this.lineEndWidth(view, at);
      if (width === 0) {
        plain = false;
        at++;
        continue;
      }
      if (plain) this.receiver.plain(view, window.start, at);
      else this.decoder.record(view, window.start, at);
      if (width === 1 && this.ends.rareCr && view.getUint8(at) === CR && view.getUint8(at + 1) !== FORM_FEED)
        this.receiver.bareReturn?.();
      window.start = at + width;
      runs?.take(window, limit);
      at = window.start;
      plain = true;
    }
  }

  private lineEndWidth(view: DataView, at: number): number {
    const byte = view.getUint8(at);
    const next = view.getUint8(at + 1);
    if (byte === CR) {
      if (next === LF) return 2;
      // A printer's page ends in CR CR FF. The form feed stays with the next line.
      if (next === CR && view.getUint8(at + 2) === FORM_FEED) return 2;
      return this.ends.doubledCr && next === CR && view.getUint8(at + 2) === LF ? 3 : 1;
    }
    if (this.ends.nel === "utf-8") return byte === 0xc2 && next === NEL ? 2 : 0;
    return this.ends.nel === "byte" && byte === NEL ? 1 : 0;
  }
}

export const EBCDIC_NL = 0x15;
export const EBCDIC_LF = 0x25;

/** Lines of EBCDIC text, ended by NL, LF, CR, or CR and one of the first two or ASCII's LF. */
export class EbcdicLines implements ByteReader {
  private readonly window = new ByteWindow();

  constructor(
    private readonly ends: LineEnds,
    private readonly decoder: LineDecoder,
    private readonly receiver: LineReceiver,
  ) {}

  push(chunk: Uint8Array): void {
    this.window.append(chunk);
    this.scan(this.window.end - 1);
    shortenLine(this.window, 0x40, 0x6f);
  }

  end(): void {
    this.scan(this.window.end);
    endLastLine(this.window, this.decoder);
  }

  private scan(limit: number): void {
    const { window } = this;
    const { view } = window;
    view.setUint8(window.end, 0);
    for (let at = window.start; at < limit; at++) {
      const byte = view.getUint8(at);
      if (byte > EBCDIC_LF || (byte !== EBCDIC_NL && byte !== EBCDIC_LF && byte !== CR)) continue;
      this.decoder.record(view, window.start, at);
      const next = view.getUint8(at + 1);
      if (byte === CR && (next === EBCDIC_NL || next === EBCDIC_LF || next === LF)) at++;
      else if (byte === CR && this.ends.rareCr && next !== FORM_FEED) this.receiver.bareReturn?.();
      window.start = at + 1;
    }
  }
}

/** Hands UTF-16 on as UTF-8. */
export class Utf16Text implements ByteReader {
  private readonly decoder: TextDecoder;
  private readonly encoder = new TextEncoder();
  private last: number | undefined;
  private length = 0;

  constructor(
    encoding: string,
    private readonly next: ByteReader,
  ) {
    this.decoder = new TextDecoder(encoding);
  }

  push(chunk: Uint8Array): void {
    this.length += chunk.length;
    this.last = chunk.at(-1) ?? this.last;
    this.next.push(this.encoder.encode(this.decoder.decode(chunk, { stream: true })));
  }

  end(): void {
    // An odd byte is half a character, unless it is an end-of-file mark that was appended as a byte.
    if (this.length % 2 === 1 && this.last !== END_OF_FILE)
      throw new Damage(this.length - 1, "it ends in the middle of a UTF-16 character");
    this.next.end();
  }
}
