import { HEAD_BYTES, type Records } from "@/lib/dump/layout";
import type { DumpResult, InnerDump, Opening } from "@/lib/dump/opener";
import { ByteWindow } from "@/lib/dump/records/byte-window";
import { LONGEST_RECORD } from "@/lib/dump/records/marked-records";
import { type DataSet, type DataSetReader, FIXED, UNDEFINED, VARIABLE } from "./data-set";
import type { RecordMembers } from "./record-members";

/** A data set that is no library. Its start is held back until it shows whether it is a dump. */
export class Sequential implements DataSetReader {
  private held: Uint8Array[] | undefined = [];
  /** The same records as a file: fixed ones back to back, variable ones each after its length. */
  private readonly file = new ByteWindow();
  private readonly length: number;
  private inner: InnerDump | undefined;

  constructor(
    private readonly dataSet: DataSet,
    private readonly library: RecordMembers,
    private opensInner: Opening["inner"] | undefined,
    private readonly ended: (result: DumpResult) => void,
  ) {
    this.length = dataSet.format === FIXED ? dataSet.length : 0;
  }

  record(bytes: Uint8Array): void {
    const { held, inner, file } = this;
    if (!held && !inner) {
      this.library.add(bytes, this.length);
      return;
    }
    if (this.dataSet.format === VARIABLE) {
      if (bytes.length > LONGEST_RECORD) this.opensInner = undefined;
      file.append(Uint8Array.of(0, bytes.length >> 16, bytes.length >> 8, bytes.length));
    }
    file.append(bytes);
    held?.push(new Uint8Array(bytes));
    if (Math.max(file.length, held?.length ?? 0) > HEAD_BYTES) this.handOn(false);
  }

  end(): void {
    this.handOn(true);
    if (this.inner) this.finish(this.inner.end());
    else this.library.end();
  }

  stop(): void {
    this.handOn(false);
    if (this.inner) this.finish(this.inner.end(false));
  }

  abandon(): string | undefined {
    this.handOn(false);
    const result = this.inner?.abandon();
    if (result) this.finish(result);
    return result?.lost;
  }

  private finish(result: DumpResult): void {
    this.inner = undefined;
    this.ended(result);
  }

  private handOn(whole: boolean): void {
    const { held, file, dataSet, length, library } = this;
    const bytes = file.rest();
    file.start = file.end;
    this.held = undefined;
    if (held) {
      const variable: Records | undefined = dataSet.format === VARIABLE ? { kind: "counted" } : undefined;
      const records: Records | undefined = length > 0 ? { kind: "fixed", length } : variable;
      const [head, size] = [bytes.subarray(0, HEAD_BYTES), whole ? bytes.length : undefined];
      this.inner = this.opensInner?.({ head, whole, size, records });
    }
    if (this.inner) this.inner.push(bytes);
    else if (held) {
      library.begin({ name: dataSet.name, dataSet: true, aliases: [] }, dataSet.format === UNDEFINED);
      for (const each of held) library.add(each, length);
    }
  }
}
