import type { LineFormat, Mark } from "@/lib/dump/formats/format";
import type { DumpLayout } from "@/lib/dump/layout";
import type { ByteWindow } from "@/lib/dump/records/byte-window";
import { LINES } from "@/lib/kernels/generated/kernels";
import { type Constant, type Kernel, lazyKernel } from "@/lib/kernels/load-kernel";
import type { Members } from "./members";

interface LinesKernel
  extends Record<"MARGINAL" | "TABLE" | "OUTPUT" | "INPUT" | "SPANS" | "RESULTS" | "MOST_MARKS", Constant> {
  setLayout(leftMargin: number, lineMaxLength: number, trims: boolean): void;
  addMark(column: number, length: number): number;
  findSuspects(): void;
  setTable(): void;
  translate(end: number): void;
  run(first: number, limit: number, recordLength: number, cuts: boolean): number;
}

/** Readers take a chunk in pieces that stay in the processor's cache, and that fit the kernel after the longest line. */
export const PIECE_BYTES = 128 * 1024;
export const MOST_LISTED = 4096;
/** In place of a record length. */
const LISTED = -1;

const linesKernel = lazyKernel<LinesKernel>(LINES);
/** All dumps share the kernel. This is the `id` of the one whose settings and bytes it holds. */
let holder: symbol | undefined;
let heldTable: Uint8Array | undefined;

/** Takes run after run of ordinary source lines into the open member, many times faster than they go one by one. */
export class PlainRuns {
  private readonly id = Symbol();
  private readonly input: number;
  private readonly output: number;
  private readonly results: number;
  private marks: { list: Mark[]; count: number; fit: boolean } | undefined;
  /** Where the start of the window's memory would lie in the kernel's, while that holds the window. */
  private base: number | undefined;

  static create(layout: DumpLayout, format: LineFormat, members: Members): PlainRuns | undefined {
    const kernel = linesKernel();
    return kernel && new PlainRuns(kernel, layout, format, members);
  }

  private constructor(
    private readonly kernel: Kernel<LinesKernel>,
    private readonly layout: DumpLayout,
    private readonly format: LineFormat,
    private readonly members: Members,
  ) {
    this.input = kernel.exports.INPUT.value;
    this.output = kernel.exports.OUTPUT.value;
    this.results = kernel.exports.RESULTS.value / 4;
  }

  /** Must be called when the window has new bytes. */
  refresh(): void {
    this.base = undefined;
  }

  /**
   * Moves the window's start past the ordinary lines that end before `limit`. They are records if they have a
   * `recordLength`, and EBCDIC if there is a table to `ascii`.
   */
  take(window: ByteWindow, limit: number, recordLength = 0, ascii?: Uint8Array): void {
    if (!this.ready) return;
    this.base ??= this.load(window.rest(), ascii) - window.start;
    const { base } = this;
    window.start = this.run(base + window.start, base + limit, recordLength) - base;
  }

  /** The same for records whose starts and ends in `bytes` are listed. Returns the first from `first` on that it did not take. */
  takeListed(bytes: Uint8Array, spans: Int32Array, first: number, ascii?: Uint8Array): number {
    if (!this.ready) return first;
    if (this.base === undefined) {
      this.base = this.load(bytes, ascii);
      this.kernel.words.set(spans, this.kernel.exports.SPANS.value / 4);
    }
    return this.run(first, spans.length / 2, LISTED);
  }

  private get ready(): boolean {
    const { members } = this;
    return members.current !== undefined && !members.unpacking && !this.format.watching && this.configure();
  }

  private run(first: number, limit: number, recordLength: number): number {
    const { kernel, members, output, results } = this;
    const { words } = kernel;
    const { cutter } = members;
    for (let at = first; ; ) {
      at = kernel.exports.run(at, limit, recordLength, cutter.hasCut);
      const lines = words[results + 1] as number;
      if (lines === 0) return at;
      members.lineNumber += lines;
      cutter.countSequences(words[results + 2] as number, words[results + 3] as number);
      cutter.countCuts(words[results + 4] as number, words[results + 5] as number);
      cutter.cutAlready(kernel.bytes.subarray(output, output + (words[results] as number)), lines);
    }
  }

  /** Says whether the kernel can tell this format's marks. */
  private configure(): boolean {
    const list = this.format.marks;
    if (holder === this.id && this.marks?.list === list && this.marks.count === list.length) return this.marks.fit;
    const { exports, bytes } = this.kernel;
    const { leftMargin, lineMaxLength, keepTrailingBlanks } = this.layout;
    if (holder !== this.id) this.refresh();
    holder = this.id;
    this.marks = { list, count: list.length, fit: list.length <= exports.MOST_MARKS.value };
    exports.setLayout(leftMargin, lineMaxLength, !keepTrailingBlanks);
    bytes.set(this.members.cutter.marginal, exports.MARGINAL.value);
    for (const { column, text } of this.marks.fit ? list : []) {
      const start = new TextEncoder().encode(text).subarray(0, 256);
      bytes.set(start, exports.addMark(column, start.length));
    }
    exports.findSuspects();
    return this.marks.fit;
  }

  /** Returns where the text starts in the kernel's memory. */
  private load(text: Uint8Array, ascii: Uint8Array | undefined): number {
    const { exports, bytes } = this.kernel;
    const end = this.input + text.length;
    bytes.set(text, this.input);
    if (ascii && ascii !== heldTable) {
      bytes.set(ascii, exports.TABLE.value);
      exports.setTable();
      heldTable = ascii;
    }
    if (ascii) exports.translate(end);
    bytes[end] = 0;
    return this.input;
  }
}
