import type { StockedFile } from "@/lib/extraction/member-scanner";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import { SCANNED_BYTES } from "@/lib/extraction/scan-file";
import { carriedStock } from "@/lib/extraction/stocktaking";
import { type Finding, remark } from "@/lib/findings";
import { sized } from "@/lib/words";
import type { CarriedRecord, MemberRecord } from "./records";
import { Relay } from "./relay";

/** One for all the members that have none, since this list lasts as long as the extraction. */
const NO_ALIASES: string[] = [];

/** Lists the files that will be looked through for references, or that may satisfy one. */
export class StockList extends Relay {
  readonly files: StockedFile[] = [];
  private hashOfNothing: string | undefined;

  override member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void {
    const { name, path, content, bytes, dump } = member;
    const aliases = member.aliases.length > 0 ? member.aliases : NO_ALIASES;
    const { offset = 0 } = stored;
    if (bytes === 0) this.hashOfNothing ??= stored.sha256;
    const sha256 = bytes === 0 ? this.hashOfNothing : stored.sha256;
    const misplaced = findings.some(({ code }) => code === "CONTENT_MISMATCH");
    this.files.push({ name, aliases, path, content, dumped: dump !== null, misplaced, offset, bytes, sha256 });
    const unscanned: Finding[] = [];
    if (bytes > SCANNED_BYTES && content !== "other") {
      const message = `It is larger than ${sized(SCANNED_BYTES)}, so its references are not known. Check whether it is a dump, and needs a library.`;
      unscanned.push({ ...remark("NOT_SCANNED", message), path: dump ?? path, member: name, memberPath: path });
    }
    super.member(member, stored, [...findings, ...unscanned]);
  }

  override carried(file: CarriedRecord, stored: StoredFile): void {
    const { offset = 0, bytes, sha256 } = stored;
    const stocked = carriedStock(file.path, { offset, bytes, sha256 });
    if (stocked) this.files.push(stocked);
    super.carried(file, stored);
  }
}
