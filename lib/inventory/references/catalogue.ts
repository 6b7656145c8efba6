import { CONTENT_IDS, isDclgen } from "@/lib/inventory/contents";
import type { Content } from "@/lib/inventory/languages/languages";
import type { Resolution } from "./choices";
import { resolver } from "./choices";
import type { Dependencies } from "./consequences";
import { blocksOf, gapsOf, RUNS } from "./consequences";
import { Groups } from "./groups";
import type { Coverage, Inventory, Needed } from "./inventory";
import { ranked, SCANNERS } from "./inventory";
import type { Need } from "./needs";
import { merged, Needs } from "./needs";
import type { Copier } from "./offers";
import { copierOf, Offers } from "./offers";
import type { OtherMember } from "./opened";
import type { Kind, Named, Reference } from "./reference";
import type { Found, ScanResult } from "./scan";
import type { FileIndex, Shelf, ShelvedFile } from "./shelf";
import { isSuppliedByIbm } from "./supplied-names";

/** A reference, and the member that has it. */
export interface PlacedReference extends Reference {
  path: string;
  /** For a copybook that is not COBOL's: the language that copies it. */
  language: Copier | undefined;
}

export interface Provider extends Named {
  path: string;
  /** As in the references that it satisfies. */
  language: Copier | undefined;
}

/** What the catalogue has to ask about a file's bytes. */
export interface Examiner<File> {
  /** What its text is beyond doubt. */
  plainly(file: File): Content | undefined;
  digest(file: File): string;
}

const unlessCobol = (language: Copier | undefined): Copier | undefined => (language === "cobol" ? undefined : language);

/** Gathers what members offer and need, and matches the two once all are in. */
export class Catalogue<File extends ShelvedFile> {
  private readonly offers: Offers<File>;
  private readonly needs = new Needs();
  private readonly variables = new Needs();
  private readonly numbers: Map<OtherMember, number>;
  private readonly held: { file: File; found: Found; language: Copier | undefined }[] = [];
  private readonly taken = new Set<OtherMember>();
  private readonly runs: Uint8Array;
  private readonly partlyScanned: number[] = [];
  private readonly byProgramId = new Groups<string>();
  private readonly copybooks: File[] = [];
  private readonly coverage = new Map<string, Coverage>();
  private readonly resolve: ReturnType<typeof resolver>;

  constructor(
    private readonly index: FileIndex<File>,
    shelf: Shelf<File>,
    private readonly examiner: Examiner<File>,
    resolutions: Resolution[],
  ) {
    this.offers = new Offers(shelf, examiner.plainly);
    this.numbers = new Map(index.files.map((file, number) => [file, number]));
    this.runs = new Uint8Array(index.files.length);
    this.resolve = resolver(resolutions);
  }

  /** For a file that is no member. */
  offer(file: File): void {
    const role = isDclgen(file.path) ? "copybook" : "control-card";
    this.offers.add(file, { roles: [role], defines: [], links: [], maps: undefined, mapUses: [] });
  }

  /** Takes the members in search order. Returns the references that count whatever the other members are. */
  add(file: File, content: Content, scan: ScanResult): PlacedReference[] {
    const number = this.numbers.get(file) as number;
    const listed = file.content ?? content;
    const coverage = this.coverage.get(listed) ?? { content: listed, scanned: 0, notScanned: 0 };
    coverage[scan.whole ? "scanned" : "notScanned"]++;
    this.coverage.set(listed, coverage);

    this.offers.add(
      file,
      listed === "other" || listed === "control-card" ? { ...scan, roles: [...scan.roles, "control-card"] } : scan,
    );
    for (const each of scan.taken) if (each !== file) this.taken.add(each);
    if (scan.runs) this.runs[number] = RUNS[scan.runs];
    if (!scan.whole || content === "rexx") this.partlyScanned.push(number);
    if (scan.programId) this.byProgramId.add(scan.programId, file.path);
    else if (content === "cobol-copybook") this.copybooks.push(file);

    const copier = copierOf(content);
    const placed: PlacedReference[] = [];
    for (const written of scan.references)
      for (const found of (written.variable && this.resolve(file.name, written)) || [written]) {
        const language = found.kind === "copybook" ? copier : undefined;
        if (found.alone || found.ifDelivered || found.orMapset) this.held.push({ file, found, language });
        else placed.push(this.count(file, found, language));
      }
    return placed;
  }

  /** After the last member: the references that waited for it. */
  *settle(): Generator<PlacedReference> {
    // A namesake of what is taken in would never be compiled.
    const identity = ({ content, name }: OtherMember): string => `${content} ${name.toUpperCase()}`;
    const taken = new Set([...this.taken].map(identity));
    const held = this.held.splice(0);
    // A module's kind is decided last, when all the mapsets that are needed are known.
    for (const modules of [false, true])
      for (const { file, found: written, language } of held) {
        if (Boolean(written.orMapset) !== modules || (written.alone && taken.has(identity(file)))) continue;
        const found: Found = modules && this.isMapset(written) ? { ...written, kind: "mapset" } : written;
        if (!found.ifDelivered || this.offers.of({ kind: found.kind, name: found.name, language }).length > 0)
          yield this.count(file, found, language);
      }
  }

  /** A copybook may be there for one language and not for another. */
  satisfies({ kind, name, language = "cobol" }: PlacedReference): boolean {
    return kind === "copybook" && this.offers.of({ kind, name, language }).length > 0;
  }

  /** Every file that satisfies a reference. For each name, the one that would be taken comes first. */
  *providers(): Generator<Provider> {
    for (const need of this.needs.all)
      for (const { path } of this.offers.of(need))
        yield { kind: need.kind, name: need.name, path, language: unlessCobol(need.language) };
  }

  finish(): Inventory {
    const { numbers, runs } = this;
    const satisfied: Dependencies["satisfied"] = [];
    const unsatisfied: Need[] = [];
    const copied = new Set<File>();
    for (const need of this.needs.all) {
      const files = this.offers.of(need);
      if (files[0]) satisfied.push({ need, provider: numbers.get(files[0]) as number });
      else unsatisfied.push(need);
      if (need.kind === "copybook") for (const file of files) copied.add(file);
    }
    for (const file of new Set([...this.taken, ...copied])) runs[numbers.get(file) as number] = 0;

    const absent = merged(unsatisfied);
    const wanted = absent.filter((need) => !isSuppliedByIbm(need));
    const blocks = blocksOf({ runs, satisfied, absent: wanted });
    const blocksByNeed = new Map(wanted.map((need, index) => [need, blocks[index]]));
    const needed = (need: Need): Needed => ({
      kind: need.kind,
      name: need.name,
      users: need.users.length,
      blocks: blocksByNeed.get(need),
    });

    const programs = runs.map((each) => Number(each === RUNS.program));
    for (const number of this.partlyScanned) programs[number] = 0;
    return {
      scanners: SCANNERS,
      coverage: CONTENT_IDS.flatMap((content) => this.coverage.get(content) ?? []),
      absent: absent.map(needed).sort(ranked),
      unresolved: merged(this.variables.all).map(needed).sort(ranked),
      programs: programs.reduce((sum, each) => sum + each, 0),
      gaps: gapsOf({ runs: programs, satisfied, absent: wanted.filter(({ kind }) => kind === "copybook") }),
      namesakes: [...this.namesakes()],
      duplicateProgramIds: [...this.byProgramId.repeated()].map(([name, paths]) => ({ name, paths })),
      unusedCopybooks: this.copybooks.filter((file) => !copied.has(file)).map(({ path }) => path),
    };
  }

  private isMapset({ name, variable }: Found): boolean {
    const offered = (kind: Kind): boolean => this.offers.of({ kind, name, language: undefined }).length > 0;
    return !variable && !offered("program") && (this.needs.has("mapset", name) || offered("mapset"));
  }

  private count(
    file: File,
    { kind, name, line, variable, via, transaction }: Found,
    language: Copier | undefined,
  ): PlacedReference {
    (variable ? this.variables : this.needs).add({ kind, name, language }, this.numbers.get(file) as number);
    return { path: file.path, kind, name, line, variable, via, transaction, language: unlessCobol(language) };
  }

  private *namesakes(): Generator<Inventory["namesakes"][number]> {
    for (const [name, all] of this.index.namesakes()) {
      const byContent = new Groups<File>();
      for (const file of all) if (file.content && file.name.toUpperCase() === name) byContent.add(file.content, file);
      for (const [, members] of byContent.repeated())
        yield {
          name,
          paths: members.map(({ path }) => path),
          identical: new Set(members.map(this.examiner.digest)).size === 1,
        };
    }
  }
}
