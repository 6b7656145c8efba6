import type { Records, Sample } from "@/lib/dump/layout";
import { openingOf, sniffRecords } from "@/lib/dump/records/record-readers";
import type { Container } from "./container";
import { TAPE } from "./tape/tape";
import { TERSE } from "./terse/terse";
import { UNLOAD } from "./unload/stand-alone";
import { IEHMOVE, WORKSTATION_TERSE } from "./unreadable";
import { XMIT } from "./xmit/xmit";

const CONTAINERS: Container[] = [XMIT, UNLOAD, TERSE, TAPE, IEHMOVE, WORKSTATION_TERSE];

/** By the id of a dump's format. */
export const containerNamed = (id: string): Container | undefined => CONTAINERS.find((each) => each.id === id);

export interface FoundContainer {
  container: Container;
  /** The records that its bytes stand in, where a transfer has marked them out. */
  records?: Records;
}

export function findContainer({ head, size, records: given }: Omit<Sample, "whole">): FoundContainer | undefined {
  const records = given ?? sniffRecords(head);
  // FTP's record structure puts nothing before the first record.
  const asItIs = given ? given.kind === "fixed" : records?.kind !== "ftp-record";
  const bare = asItIs ? CONTAINERS.find((each) => each.is(head, size)) : undefined;
  if (bare) return { container: bare };
  if (!records || records.kind === "fixed" || records.kind === "packed") return undefined;
  const { bytes } = openingOf(head, records);
  const container = CONTAINERS.find((each) => each.is(bytes, undefined));
  return container && { container, records };
}
