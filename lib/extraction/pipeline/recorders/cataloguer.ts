import { markedEncoding } from "@/lib/dump/encodings/sniff-encoding";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import { splitExtension } from "@/lib/extraction/pipeline/names/file-names";
import { type Finding, remark } from "@/lib/findings";
import { type Content, contentOfName, isDclgen } from "@/lib/inventory/contents";
import { Catalogue } from "@/lib/inventory/references/catalogue";
import type { Scan } from "@/lib/inventory/references/reference";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { fileNameOf, sized } from "@/lib/words";
import type { CarriedRecord, MemberRecord, Recorder } from "./records";
import { Relay } from "./relay";

/** Some 800,000 cards. No source is longer, and memory must stay bounded. */
export const SCANNED_BYTES = 64 * 1024 * 1024;

const utf8 = new TextDecoder();

/** A loose file is stored as it came, so it may be in UTF-16. */
export function scanFile(bytes: Uint8Array, path: string): Scan {
  const marked = markedEncoding(bytes);
  const text = (marked ? new TextDecoder(marked) : utf8).decode(bytes);
  return scanMember(text, contentOfName(path) as Content, bytes);
}

export function isScanned({ path, bytes }: { path: string; bytes: number }): boolean {
  return bytes <= SCANNED_BYTES && contentOfName(path) !== undefined;
}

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
