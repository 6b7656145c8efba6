import type { Contents } from "@/lib/dump/containers/contents";
import { type DataSetReader, numberOf, UNDEFINED, VARIABLE } from "@/lib/dump/containers/data-set";
import { Unload } from "@/lib/dump/containers/unload/unload";
import { Damage, Unreadable } from "@/lib/dump/layout";
import { remark } from "@/lib/findings";
import { printable } from "@/lib/words";
import type { SegmentReceiver } from "./segments";
import { KEYS, readTextUnits, type TextUnits } from "./text-units";

const LONGEST_MESSAGE = 4000;
const MOST_FILES = 1000;

/** The records of a TSO TRANSMIT file. INMR02 describes a file, INMR03 starts its data, INMR06 ends the whole. */
export class Transmission implements SegmentReceiver {
  finished = false;
  /** Each file's first description, which is that of the data set itself. */
  private readonly files = new Map<number, TextUnits>();
  private begun = 0;
  private reader: DataSetReader | undefined;

  constructor(private readonly contents: Contents) {}

  record(bytes: Uint8Array, control: boolean, offset: number): void {
    if (!control) {
      if (!this.reader) throw new Damage(offset, "data stands before any file's header");
      this.reader.record(bytes, offset);
      return;
    }
    const kind = this.contents.library.decode(bytes.subarray(0, 6));
    if (!/^INMR0[1-7]$/.test(kind)) throw new Damage(offset, "a control record is of no known kind");
    if (kind === "INMR02")
      this.describe(numberOf(bytes.subarray(6, 10)), readTextUnits(bytes.subarray(10), offset), offset);
    if (kind !== "INMR03" && kind !== "INMR06") return;
    this.reader?.end(offset);
    this.finished = kind === "INMR06";
    if (!this.finished) this.reader = this.open(this.files.get(++this.begun), offset);
    else if (this.begun < Math.max(1, this.files.size)) throw new Damage(offset, "the data of a file is missing");
  }

  private text(units: TextUnits, key: number): string {
    return (units.get(key) ?? []).map(this.contents.library.decode).join(".");
  }

  private describe(file: number, units: TextUnits, offset: number): void {
    if (this.text(units, KEYS.utility) === "AMSCIPHR")
      throw new Unreadable("It is an enciphered XMIT file. Ask for one that is sent without ENCIPHER.");
    if (file > MOST_FILES) throw new Damage(offset, `a header speaks of file ${file}`);
    if (!this.files.has(file)) this.files.set(file, units);
  }

  private open(units: TextUnits | undefined, offset: number): DataSetReader {
    if (!units) throw new Damage(offset, "a file's data has no description");
    if (this.text(units, KEYS.utility) === "IEBCOPY") return new Unload(this.contents.library);
    const format = (units.get(KEYS.recordFormat)?.[0]?.[0] ?? 0) & UNDEFINED || VARIABLE;
    const length = numberOf(units.get(KEYS.recordLength)?.[0]);
    // A message that is sent alone, or a data set that is sent as one, is all that the file holds.
    if (units.has(KEYS.message) && this.files.size > 1) return this.message();
    const name = this.text(units, KEYS.memberName) || this.text(units, KEYS.dataSetName) || "DATASET";
    return this.contents.sequential({ name, format, length }, this.contents.nested);
  }

  private message(): DataSetReader {
    let text = "";
    return {
      record: (bytes) => {
        if (text.length <= LONGEST_MESSAGE)
          text = `${text} ${this.contents.library.decode(bytes)}`.replace(/ +/g, " ").trim();
      },
      end: () => {
        const shown = printable(text.slice(0, LONGEST_MESSAGE)) + (text.length > LONGEST_MESSAGE ? "…" : "");
        this.contents.tell(remark("XMIT_MESSAGE", `The sender wrote: ${shown}`));
      },
    };
  }
}
