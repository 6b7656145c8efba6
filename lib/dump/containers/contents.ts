import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { WHOLE_LINES } from "@/lib/dump/layout";
import { Members } from "@/lib/dump/lines/members";
import type { DumpResult, Opening } from "@/lib/dump/opener";
import { type Remark, remark } from "@/lib/findings";
import type { DataSet, DataSetReader } from "./data-set";
import { RecordMembers } from "./record-members";
import { Sequential } from "./sequential";

/** Where every container puts what it holds: a library's members in `library`, and any other data set in `sequential`. */
export class Contents {
  readonly library: RecordMembers;
  /** The settings let an XMIT file's sequential data set be split. */
  readonly nested: boolean;
  private readonly members: Members;
  private readonly encoding: string;
  private readonly inner: DumpResult[] = [];
  private readonly remarks: Remark[] = [];
  private open: Sequential | undefined;

  constructor(private readonly opening: Opening) {
    const { layout, listener } = opening;
    const assumed = !isEbcdic(layout.encoding);
    const encoding = assumed ? "ibm-037" : layout.encoding;
    this.encoding = encoding;
    this.nested = layout.nested ?? false;
    this.members = new Members({ ...layout, ...WHOLE_LINES }, { encoding, records: true }, listener);
    this.library = new RecordMembers(
      this.members,
      { ...layout, ...WHOLE_LINES, encoding, assumed },
      listener.line !== undefined,
    );
  }

  /** If it `splits` and is a dump, it gives that dump's members. Otherwise it is one member. */
  sequential(dataSet: DataSet, splits = true): DataSetReader {
    this.open = new Sequential(dataSet, this.library, splits ? this.opening.inner : undefined, (result) => {
      this.inner.push(result);
      if (result.otherWork)
        this.tell(
          remark(
            "TEXT_OUTSIDE_MEMBER",
            "It holds a job that does other work besides loading its members. Those steps were not extracted. If they matter, ask for the job as text.",
          ),
        );
    });
    return this.open;
  }

  unpacked(bytes: number): void {
    this.members.unpacked(bytes);
  }

  tell(told: Remark): void {
    if (this.remarks.length < 1000) this.remarks.push(told);
  }

  stop(): void {
    this.open?.stop();
    this.library.stop();
  }

  abandon(): string | undefined {
    return this.open?.abandon() ?? this.library.abandon();
  }

  result(): Omit<DumpResult, "format" | "records"> {
    const { members, inner } = this;
    return {
      encoding: inner[0]?.encoding ?? this.encoding,
      banners: inner.reduce((sum, { banners }) => sum + banners, members.count),
      damaged: inner.some(({ damaged }) => damaged),
      otherWork: false,
      remarks: [...members.onDump.drain(), ...this.remarks, ...inner.flatMap(({ remarks }) => remarks)],
    };
  }
}
