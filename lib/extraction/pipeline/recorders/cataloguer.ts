import type { StoredFile } from "@/lib/extraction/outputs/output";
import { splitExtension } from "@/lib/extraction/pipeline/names/file-names";
import { SCANNED_BYTES } from "@/lib/extraction/scan-file";
import { type Finding, remark } from "@/lib/findings";
import { isDclgen } from "@/lib/inventory/contents";
import { Catalogue } from "@/lib/inventory/references/catalogue";
import { fileNameOf, sized } from "@/lib/words";
import type { CarriedRecord, MemberRecord, Recorder } from "./records";
import { Relay } from "./relay";

/** Keeps the catalogue of an extraction. Its members are for `enter` to add, at once or later. */
export class Cataloguer extends Relay {
  readonly catalogue = new Catalogue();

  constructor(
    next: Recorder,
    private readonly enter: (member: MemberRecord, stored: StoredFile) => void,
  ) {
    super(next);
  }

  override member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void {
    const { name, path, content, bytes, dump } = member;
    this.enter(member, stored);
    const unscanned: Finding[] = [];
    if (bytes > SCANNED_BYTES && content !== "other") {
      const message = `It is larger than ${sized(SCANNED_BYTES)}, so its references are not known. Check whether it is a dump, and needs a library.`;
      unscanned.push({ ...remark("NOT_SCANNED", message), path: dump ?? path, member: name, memberPath: path });
    }
    super.member(member, stored, [...findings, ...unscanned]);
  }

  override carried(file: CarriedRecord, stored: StoredFile): void {
    const { path } = file;
    if (isDclgen(path))
      this.catalogue.offer({ kind: "copybook", name: splitExtension(fileNameOf(path))[0].toUpperCase(), path });
    super.carried(file, stored);
  }
}
