import type { RecordSink } from "@/lib/dump/layout";
import { MOST_LISTED, PIECE_BYTES, type PlainRuns } from "@/lib/dump/lines/plain-runs";
import type { ByteWindow } from "./byte-window";

/** A sink of text, with the table that runs of its records need if they are EBCDIC. */
export type TextSink = RecordSink & { readonly ascii?: Uint8Array | undefined };

/** Notes where records of any length lie in a window, so that the ordinary ones can be taken in runs. */
export class RecordList {
  /** The start and the end of each, counted from `origin`. */
  private readonly spans: Int32Array;
  private origin = 0;
  private count = 0;

  /** Without `runs`, each record is handed on at once. */
  constructor(
    private readonly window: ByteWindow,
    private readonly sink: TextSink,
    private readonly runs?: PlainRuns,
  ) {
    this.spans = new Int32Array(runs ? MOST_LISTED * 2 : 0);
  }

  add(start: number, end: number): void {
    if (!this.runs) {
      this.sink.record(this.window.view, start, end);
      return;
    }
    if (this.count === MOST_LISTED || end - this.origin > PIECE_BYTES) this.flush();
    if (this.count === 0) this.origin = start;
    this.spans[this.count * 2] = start - this.origin;
    this.spans[this.count++ * 2 + 1] = end - this.origin;
  }

  /** Must be called before the window gets more bytes, and before the sink gets a record in another way. */
  flush(): void {
    const { window, sink, runs, origin, count } = this;
    if (!runs || count === 0) return;
    this.count = 0;
    const spans = this.spans.subarray(0, count * 2);
    const bytes = window.bytes.subarray(origin, origin + (spans[count * 2 - 1] as number));
    runs.refresh();
    for (let at = 0; at < count; at++) {
      at = runs.takeListed(bytes, spans, at, sink.ascii);
      if (at < count)
        sink.record(window.view, origin + (spans[at * 2] as number), origin + (spans[at * 2 + 1] as number));
    }
  }
}
