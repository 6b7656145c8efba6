import type { Contents } from "@/lib/dump/containers/contents";
import { type DataSetReader, field, UNDEFINED, VARIABLE } from "@/lib/dump/containers/data-set";
import { Damage, Unreadable } from "@/lib/dump/layout";
import { statisticsInDirectory } from "@/lib/dump/lines/statistics";
import { remark } from "@/lib/findings";

const [DATA_SET, MEMBER, BLOCK, END] = [0x01, 0x02, 0x04, 0xff];
const ALIAS = 0x80;

/** A tersed library. Byte 2 of a record gives its kind. The layout is not published, so what does not fit is refused. */
export class TersedLibrary implements DataSetReader {
  private records: { format: number; length: number } | undefined;
  private inMember = false;
  private finished = false;

  constructor(private readonly contents: Contents) {}

  record(bytes: Uint8Array, offset: number): void {
    const { records, finished } = this;
    const kind = bytes[2];
    if (finished && bytes.length === 0) return;
    if (!records && kind === DATA_SET && bytes.length >= 88)
      this.records = { format: field(bytes, 40, 1) & UNDEFINED, length: field(bytes, 86) };
    else if (records && !finished && kind === MEMBER && bytes.length >= 18) this.begin(bytes, records.format);
    else if (records && this.inMember && kind === BLOCK && fits(bytes.subarray(4), records.format))
      this.contents.library.addBlock(bytes.subarray(4), records, offset);
    else if (records && kind === END) this.finish();
    else
      throw new Unreadable(
        "It is a tersed library that is damaged, or of a layout that is not supported. Ask for an XMIT file of the library, which may be tersed.",
      );
  }

  end(offset: number): void {
    if (!this.finished) throw new Damage(offset, "the library ends too early");
  }

  private finish(): void {
    if (this.inMember) this.contents.library.end();
    this.inMember = false;
    this.finished = true;
  }

  /** 4: the name, 17: the directory's flags, 18: its user data. */
  private begin(bytes: Uint8Array, format: number): void {
    const { library } = this.contents;
    if (this.inMember) library.end();
    const flags = field(bytes, 17, 1);
    const name = library.decode(bytes.subarray(4, 12)).trimEnd();
    const statistics = statisticsInDirectory(bytes.subarray(18, 18 + (flags & 0x1f) * 2), library.decode);
    library.begin({ name, aliases: [], statistics }, format === UNDEFINED);
    this.inMember = true;
    if (flags & ALIAS)
      this.contents.tell(
        remark(
          "UNREADABLE_DUMP",
          `${name} is an alias, and it is not known how TERSE stores one. It was written as a member, but it or the member before it may lack its text. Ask for an XMIT file of the library.`,
        ),
      );
  }
}

const fits = (block: Uint8Array, format: number): boolean => format !== VARIABLE || field(block, 0) === block.length;
