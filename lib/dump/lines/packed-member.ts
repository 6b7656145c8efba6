import { Damage, type RecordSink } from "@/lib/dump/layout";
import { PackedRecords } from "@/lib/dump/records/packed-records";
import { remark } from "@/lib/findings";
import type { Members } from "./members";

/** Unpacks one ISPF-packed member. Damage in it is that member's alone. */
export class PackedMember {
  private readonly records: PackedRecords;
  private damaged = false;

  constructor(
    private readonly members: Members,
    sink: RecordSink,
  ) {
    this.records = new PackedRecords(sink, (bytes) => members.unpacked(bytes));
  }

  get finished(): boolean {
    return this.records.finished;
  }

  push(bytes: Uint8Array): void {
    this.guarded(() => this.records.push(bytes));
  }

  end(): void {
    this.guarded(() => this.records.end());
  }

  private guarded(step: () => void): void {
    try {
      if (!this.damaged) step();
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      this.damaged = true;
      const message = `The member is damaged at its offset ${error.offset}: ${error.message}. Only the lines before that were written. Ask for it again, saved with PACK OFF.`;
      this.members.onMember.add("DAMAGED_DUMP", Math.max(1, this.members.cutter.lines), () =>
        remark("DAMAGED_DUMP", message),
      );
    }
  }
}
