import type { DataSet } from "@/lib/dump/containers/data-set";
import { FIXED, UNDEFINED, VARIABLE } from "@/lib/dump/containers/data-set";
import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { Damage } from "@/lib/dump/layout";
import { counted, grouped } from "@/lib/words";
import type { BlockReceiver } from "./blocks";

export interface DataSetReceiver {
  /** Without labels, it has a number for a name and is of undefined format. */
  begin(dataSet: DataSet): void;
  block(bytes: Uint8Array, offset: number): void;
  /** `damage` is what is wrong with this data set alone. */
  end(damage: Damage | undefined): void;
}

const LABEL = 80;
const HEADERS = /^(VOL|UVL|HDR|UHL)\d/;
const TRAILERS = /^(EOF|EOV|UTL)\d/;
const FORMATS: Record<string, number> = { F: FIXED, V: VARIABLE };

const labelOf = (bytes: Uint8Array | undefined): string =>
  bytes?.length === LABEL ? decodeSingleByte(bytes, tableOf("ibm-037")) : "";

/** Finds the data sets among a tape's blocks: header labels, a mark, data, a mark, trailer labels, a mark. */
export class Labels implements BlockReceiver {
  private place: "between" | "data" | "trailer" = "between";
  /** Those of the open data set, or of the next, by their first four characters. */
  private readonly labels = new Map<string, string>();
  private begun = 0;
  private blocks = 0;
  private damage: Damage | undefined;

  constructor(private readonly receiver: DataSetReceiver) {}

  block(bytes: Uint8Array | undefined, offset: number): void {
    const label = this.place === "data" ? "" : labelOf(bytes);
    if (this.place === "trailer" && bytes && !TRAILERS.test(label)) this.finish(offset);
    if (this.place === "trailer" || HEADERS.test(label)) {
      this.labels.set(label.slice(0, 4), label);
      return;
    }
    if (this.place === "between") this.begin(offset);
    this.blocks++;
    if (bytes) this.receiver.block(bytes, offset);
    else this.damage ??= new Damage(offset, "a compressed block fails its checksum");
  }

  mark(offset: number): void {
    if (this.place === "between") {
      if (this.header) this.begin(offset);
    } else if (this.place === "data" && this.header) this.place = "trailer";
    else this.finish(offset);
  }

  end(offset: number): void {
    if (this.place === "trailer") this.finish(offset);
    else if (this.place === "data" || this.header) throw new Damage(offset, "it ends before a tape mark");
  }

  /** A tape that was only initialised has a label of zeros. */
  private get header(): string | undefined {
    const label = this.labels.get("HDR1");
    return /^HDR10+$/.test(label ?? "") ? undefined : label;
  }

  /** HDR1 has the end of the name in columns 5-21 and the volume's number in 28-31. HDR2 has the format in 5, and the length in 11-15. */
  private begin(offset: number): void {
    const { header } = this;
    const attributes = this.labels.get("HDR2") ?? "";
    const name = header?.slice(4, 21).replace(/^[. ]+|[. ]+$/g, "");
    const length = Number(attributes.slice(10, 15)) || 0;
    const format = FORMATS[attributes.charAt(4)] ?? UNDEFINED;
    this.place = "data";
    this.begun++;
    if (Number(header?.slice(27, 31)) > 1) this.damage = new Damage(offset, "it begins on another tape");
    this.receiver.begin({
      name: name || `FILE${String(this.begun).padStart(4, "0")}`,
      format: format === FIXED && length < 1 ? UNDEFINED : format,
      length,
    });
  }

  /** EOF1 has the last six digits of the number of blocks in columns 55-60. */
  private checkTrailer(offset: number): Damage | undefined {
    const trailer = this.labels.get("EOF1");
    if (this.labels.has("EOV1")) return new Damage(offset, "it goes on on another tape");
    if (!trailer) return new Damage(offset, "it has no trailer label");
    const claimed = Number(trailer.slice(54, 60));
    if (claimed === this.blocks % 1_000_000) return undefined;
    return new Damage(offset, `it has ${counted(this.blocks, "block")}, and its label counts ${grouped(claimed)}`);
  }

  private finish(offset: number): void {
    const damage = this.damage ?? (this.header ? this.checkTrailer(offset) : undefined);
    this.labels.clear();
    this.place = "between";
    this.blocks = 0;
    this.damage = undefined;
    this.receiver.end(damage);
  }
}
