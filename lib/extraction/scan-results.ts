/** Scans as they pass from one thread to another: JSON, which is quicker to hand over than objects, and without keys. */
import type { Content } from "@/lib/inventory/languages/languages";
import type { OtherMember } from "@/lib/inventory/references/opened";
import type { Kind } from "@/lib/inventory/references/reference";
import type { Found, How, ScanResult } from "@/lib/inventory/references/scan";
import type { ScannedMember } from "./member-scanner";

/** Nothing, for a file that is no member. */
export type Batch = (ScannedMember | undefined)[];

type PackedFound = [kind: Kind, name: string, line: number, how?: How];

type Packed = [
  content: Content,
  references: PackedFound[],
  roles: Kind[],
  defines: [Kind, string][],
  links: ScanResult["links"],
  taken: number[],
  whole: boolean,
  programId: string | null,
  runs: ScanResult["runs"] | null,
  maps: string[] | null,
  mapUses: ScanResult["mapUses"],
];

function packedFound(found: Found): PackedFound {
  const { kind, name, line, variable, via, transaction, alone, ifDelivered, orMapset } = found;
  const plain = !variable && via === undefined && transaction === undefined && !alone && !ifDelivered && !orMapset;
  return plain ? [kind, name, line] : [kind, name, line, { variable, via, transaction, alone, ifDelivered, orMapset }];
}

function unpackedFound([kind, name, line, how]: PackedFound): Found {
  const { variable = false, via, transaction, alone, ifDelivered, orMapset } = how ?? {};
  return { kind, name, line, variable, via, transaction, alone, ifDelivered, orMapset };
}

/** The members that one takes in go as their numbers. */
export function packed(batch: Batch, numbers: Map<OtherMember, number>): string {
  const pack = ({ content, scan }: ScannedMember): Packed => [
    content,
    scan.references.map(packedFound),
    scan.roles,
    scan.defines.map(({ kind, name }) => [kind, name]),
    scan.links,
    [...scan.taken].map((each) => numbers.get(each) as number),
    scan.whole,
    scan.programId ?? null,
    scan.runs ?? null,
    scan.maps ?? null,
    scan.mapUses,
  ];
  return JSON.stringify(batch.map((each) => each && pack(each)));
}

export function revived(json: string, files: OtherMember[]): Batch {
  const revive = ([
    content,
    references,
    roles,
    defines,
    links,
    taken,
    whole,
    programId,
    runs,
    maps,
    mapUses,
  ]: Packed): ScannedMember => ({
    content,
    scan: {
      references: references.map(unpackedFound),
      roles,
      defines: defines.map(([kind, name]) => ({ kind, name })),
      links,
      taken: taken.map((number) => files[number] as OtherMember),
      whole,
      programId: programId ?? undefined,
      runs: runs ?? undefined,
      maps: maps ?? undefined,
      mapUses,
    },
  });
  return (JSON.parse(json) as (Packed | null)[]).map((each) => (each ? revive(each) : undefined));
}
