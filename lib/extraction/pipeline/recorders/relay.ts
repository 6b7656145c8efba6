import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { Finding } from "@/lib/findings";
import type { CarriedRecord, DumpRecord, ExcludedRecord, MemberRecord, Recorder } from "./records";

/** Passes everything on to another recorder. A subclass listens in on what it needs. */
export class Relay implements Recorder {
  constructor(private readonly next: Recorder) {}

  member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void {
    this.next.member(member, stored, findings);
  }

  carried(file: CarriedRecord, stored: StoredFile): void {
    this.next.carried(file, stored);
  }

  excluded(file: ExcludedRecord): void {
    this.next.excluded(file);
  }

  dump(dump: DumpRecord): void {
    this.next.dump(dump);
  }

  finding(finding: Finding): void {
    this.next.finding(finding);
  }
}
