import { OWN_TRANSACTION } from "@/lib/inventory/languages/cics-commands";
import type { Opened, OtherMember, OtherMembers } from "./opened";
import type { Kind, Named, Reference } from "./reference";

/** A reference as a scanner finds it. Whether it counts may depend on the other members. */
export interface Found extends Reference {
  /** It counts only if no member takes this one in. One that does knows better, and reports it itself. */
  alone?: boolean | undefined;
  /** The name may as well be something else, so it counts only if the delivery satisfies it. */
  ifDelivered?: boolean | undefined;
  /** It names a module that is not run here. Unless a program of that name is delivered, a mapset of that name is meant. */
  orMapset?: boolean | undefined;
}

export type How = Partial<Omit<Found, "kind" | "name" | "line">>;

/** A command sends or receives one of these maps, which is therefore in the mapset. */
export interface MapUse {
  mapset: string;
  maps: string[];
}

const LONGEST_NAME = 160;
/** CICS reads no more of a map's name. */
const MAP_NAME = 7;
/** A variable with more values than this says little about a mapset. */
const MOST_MAPS = 50;

const mapName = (written: string): string => written.trim().slice(0, MAP_NAME).toUpperCase();

/** A copy: a slice of 13 characters or more would keep the member's whole text in memory. */
function own(written: string): string {
  const text = written.trim().slice(0, LONGEST_NAME);
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** How many characters of other members one member may read, which keeps the work for it bounded. */
const MOST_TAKEN = 32 * 1024 * 1024;
const MOST_OPENINGS = 20_000;
const MOST_NAMESAKES = 10;

/** What is left of a scan when it has ended. */
export type ScanResult = Pick<
  Scan,
  "references" | "roles" | "defines" | "links" | "maps" | "mapUses" | "programId" | "runs" | "whole"
> & {
  taken: Iterable<OtherMember>;
};

/** What one member's text refers to and offers. */
export class Scan {
  readonly references: Found[] = [];
  /** What the member's own name and aliases can stand for. */
  roles: Kind[] = [];
  /** Further names that its text defines. */
  readonly defines: Named[] = [];
  /** Names of load modules, each of which is satisfied if the program that it is linked from is. */
  readonly links: { name: string; source: string }[] = [];
  /** The maps of the mapsets that it defines, if all are known. */
  maps: string[] | undefined;
  /** Only for the mapsets after which no BMS member is named. */
  readonly mapUses: MapUse[] = [];
  /** The members whose text became part of this one's. */
  readonly taken = new Set<OtherMember>();
  programId: string | undefined;
  /** It can be run, unless another member takes it in. */
  runs: "program" | "job" | undefined;
  /** All of the text was read, for every kind of reference that its language has. A scanner that gives up says so here. */
  whole = true;
  private room = MOST_TAKEN;

  constructor(private readonly shelf?: OtherMembers) {}

  refer(kind: Kind, name: string | undefined, line: number, how?: How): void {
    if (!name?.trim() || (how?.variable && name.toUpperCase() === OWN_TRANSACTION)) return;
    this.references.push({
      kind,
      name: own(name.toUpperCase()),
      line,
      variable: how?.variable ?? false,
      via: how?.via && own(how.via),
      transaction: how?.transaction && own(how.transaction),
      alone: how?.alone,
      ifDelivered: how?.ifDelivered,
      orMapset: how?.orMapset,
    });
  }

  define(kind: Kind, name: string | undefined): string | undefined {
    if (!name?.trim()) return undefined;
    this.defines.push({ kind, name: own(name.toUpperCase()) });
    return this.defines.at(-1)?.name;
  }

  link(name: string, source: string): void {
    this.links.push({ name: own(name.toUpperCase()), source: own(source.toUpperCase()) });
  }

  defineMaps(maps: string[] | undefined): void {
    this.maps = maps?.map(mapName);
  }

  /**
   * Notes the map of a SEND or RECEIVE. Both are all the values that the option can have, or nothing where those are not
   * settled. Of several mapsets, it is not known which goes with which map.
   */
  useMap(mapsets: string[] | undefined, valuesOfMap: () => string[] | undefined): void {
    const mapset = mapsets?.length === 1 ? mapsets[0]?.trim() : undefined;
    if (!mapset || this.hasMapset(mapset)) return;
    const maps = valuesOfMap()?.map(mapName).filter(Boolean) ?? [];
    if (maps.length > 0 && maps.length <= MOST_MAPS) this.mapUses.push({ mapset: own(mapset.toUpperCase()), maps });
  }

  hasMapset(name: string): boolean {
    return this.find(name.trim(), ["cics-bms"]) !== undefined;
  }

  /** The delivery's first file of a name that has the earliest of these contents. */
  find(name: string, contents: readonly string[]): OtherMember | undefined {
    return this.shelf?.find(name.toUpperCase(), contents);
  }

  /**
   * Reads what `find` finds, or the first of its namesakes that `fits`, if one does. Each reading counts toward a limit, past
   * which this member is not scanned whole.
   */
  open(name: string, contents: readonly string[], fits?: (opened: Opened) => boolean): Opened | undefined {
    const first = this.read(this.find(name, contents));
    if (!first || !fits || fits(first)) return first;
    for (const tried = [first.file]; tried.length < MOST_NAMESAKES; ) {
      const next = this.read(this.shelf?.find(name.toUpperCase(), contents, tried));
      if (!next) break;
      if (fits(next)) return next;
      tried.push(next.file);
    }
    return first;
  }

  /** Opens a file whose text is part of this member's. The caller then answers for that file's `alone` references. */
  takeIn(name: string, contents: readonly string[]): Opened | undefined {
    const opened = this.open(name, contents);
    if (opened) this.taken.add(opened.file);
    return opened;
  }

  private read(file: OtherMember | undefined): Opened | undefined {
    if (!file) return undefined;
    const opened = this.room > 0 ? this.shelf?.open(file) : undefined;
    if (opened) this.room -= Math.max(opened.text.length, MOST_TAKEN / MOST_OPENINGS);
    else this.whole = false;
    return opened;
  }
}
