import { MAX_RECORD_LENGTH } from "@/lib/dump/layout";
import { bytesOf } from "@/lib/dump/records/byte-window";
import { decodeShifted, decodeSingleByte, FILLER, tableOf, UNDECODABLE, variantEbcdicBytes } from "./code-pages";
import { kindOf } from "./encodings";

/** Why a decoded line may not be what was written. */
export type Doubt = "assumed" | "double-byte" | "undecodable";

/** Nearly all source is printable ASCII. Such lines stay bytes; only the others become strings. */
export interface LineReceiver {
  /** `view` can be read up to eight bytes past `end`. */
  plain(view: DataView, start: number, end: number): void;
  decoded(text: string, doubt?: Doubt): void;
  /** The last line was ended by a CR alone, unlike most. */
  bareReturn?(): void;
}

/** Turns each record into one line. */
export interface LineDecoder {
  /** The encoding in use. For unmarked 8-bit text it is settled by the first line that is not ASCII. */
  readonly encoding: string;
  /** For EBCDIC: the ASCII byte for each byte, or `NOT_PLAIN`. */
  readonly ascii?: Uint8Array | undefined;
  record(view: DataView, start: number, end: number): void;
}

export interface DecoderOptions {
  encoding: string;
  /** Neither the settings nor a byte-order mark named the encoding. */
  assumed: boolean;
  keepTrailingBlanks: boolean;
}

export function createLineDecoder(options: DecoderOptions, receiver: LineReceiver): LineDecoder {
  return kindOf(options.encoding).startsWith("ebcdic")
    ? new EbcdicDecoder(options, receiver)
    : new AsciiDecoder(options, receiver);
}

function decodingDoubt(text: string): Doubt | undefined {
  return text.includes(UNDECODABLE) ? "undecodable" : undefined;
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text, if the bytes are valid UTF-8. A replacement character that the file itself holds is valid. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  if (!text.includes(UNDECODABLE)) return text;
  const again = new TextEncoder().encode(text);
  return again.length === bytes.length && again.every((byte, at) => byte === bytes[at]) ? text : undefined;
}

/** For the encodings that keep ASCII as it is. UTF-16 arrives here as UTF-8. */
class AsciiDecoder implements LineDecoder {
  encoding: string;
  private readonly assumed: boolean;
  private readonly decode: (bytes: Uint8Array) => void;
  private sawUtf8 = false;

  constructor(
    { encoding, assumed }: DecoderOptions,
    private readonly receiver: LineReceiver,
  ) {
    this.encoding = encoding;
    this.assumed = assumed;
    const kind = kindOf(encoding);
    if (kind === "multi-byte") {
      const decoder = new TextDecoder(encoding);
      this.decode = (bytes) => {
        const text = decoder.decode(bytes).replace(/[^\x00-\x7f\uff61-\uff9f\ufffd]/g, `$&${FILLER}`);
        receiver.decoded(text, decodingDoubt(text));
      };
    } else {
      this.decode = (bytes) => (kindOf(this.encoding) === "single-byte" ? this.singleByte(bytes) : this.unicode(bytes));
    }
  }

  record(view: DataView, start: number, end: number): void {
    let at = start;
    while (at < end && view.getUint8(at) >= 0x20 && view.getUint8(at) < 0x7f) at++;
    if (at === end) this.receiver.plain(view, start, end);
    else this.decode(bytesOf(view, start, end));
  }

  private singleByte(bytes: Uint8Array): void {
    const text = decodeSingleByte(bytes, tableOf(this.encoding));
    this.receiver.decoded(text, this.assumed && bytes.some((byte) => byte > 0x7f) ? "assumed" : decodingDoubt(text));
  }

  private unicode(bytes: Uint8Array): void {
    const text = decodeUtf8(bytes);
    if (text !== undefined) {
      this.sawUtf8 ||= text.length < bytes.length;
      // Dumps joined into one file each keep their byte-order mark.
      this.receiver.decoded(text.startsWith("\ufeff") ? text.slice(1) : text);
    } else if (this.assumed) {
      if (!this.sawUtf8) this.encoding = "windows-1252";
      this.receiver.decoded(decodeSingleByte(bytes, tableOf("windows-1252")), "assumed");
    } else {
      this.receiver.decoded(utf8.decode(bytes), "undecodable");
    }
  }
}

const EBCDIC_BLANK = 0x40;
const NOT_PLAIN = 0x80;
const DOUBLE_BYTE_RUN = /\x0e(?:[^\x0e\x0f]{2})+\x0f/;

class EbcdicDecoder implements LineDecoder {
  readonly encoding: string;
  private readonly table: string;
  private readonly shifted: boolean;
  private readonly trims: boolean;
  private readonly assumed: boolean;
  private readonly doubtful: Uint8Array;
  readonly ascii: Uint8Array;
  private readonly line = new DataView(new ArrayBuffer(MAX_RECORD_LENGTH + 16));

  constructor(
    { encoding, assumed, keepTrailingBlanks }: DecoderOptions,
    private readonly receiver: LineReceiver,
  ) {
    this.encoding = encoding;
    this.table = tableOf(encoding);
    this.shifted = kindOf(encoding) === "ebcdic-double-byte";
    this.trims = !keepTrailingBlanks;
    this.assumed = assumed;
    this.doubtful = assumed ? variantEbcdicBytes() : new Uint8Array(256);
    this.ascii = Uint8Array.from(this.table, (character, byte) =>
      character >= " " && character <= "~" && !this.doubtful[byte] ? character.charCodeAt(0) : NOT_PLAIN,
    );
  }

  record(view: DataView, start: number, end: number): void {
    let last = end;
    if (this.trims) {
      while (last - start >= 4 && view.getInt32(last - 4) === 0x40404040) last -= 4;
      while (last > start && view.getUint8(last - 1) === EBCDIC_BLANK) last--;
    }
    const length = last - start;
    if (length <= MAX_RECORD_LENGTH && this.translate(view, start, length)) {
      this.receiver.plain(this.line, 0, length);
      return;
    }
    const bytes = bytesOf(view, start, end);
    const text = this.shifted ? decodeShifted(bytes, this.encoding) : decodeSingleByte(bytes, this.table);
    if (this.assumed && DOUBLE_BYTE_RUN.test(text)) this.receiver.decoded(text, "double-byte");
    else this.receiver.decoded(text, bytes.some((byte) => this.doubtful[byte]) ? "assumed" : decodingDoubt(text));
  }

  /** Fills `line` and says whether all of it is printable ASCII. */
  private translate(view: DataView, start: number, length: number): boolean {
    const { ascii, line } = this;
    let seen = 0;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      const word = view.getInt32(start + at, true);
      const translated =
        (ascii[word & 0xff] as number) |
        ((ascii[(word >>> 8) & 0xff] as number) << 8) |
        ((ascii[(word >>> 16) & 0xff] as number) << 16) |
        ((ascii[word >>> 24] as number) << 24);
      seen |= translated;
      line.setInt32(at, translated, true);
    }
    for (; at < length; at++) {
      const byte = ascii[view.getUint8(start + at)] as number;
      seen |= byte;
      line.setUint8(at, byte);
    }
    return (seen & 0x80808080) === 0;
  }
}
