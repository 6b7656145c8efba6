import type { Content } from "@/lib/inventory/contents";
import { CONTENT_IDS } from "@/lib/inventory/contents";
import { Groups } from "./groups";
import { byKind, keyOf, type Named, type Scan } from "./reference";
import { isSuppliedByIbm } from "./supplied-names";

export interface Needed extends Named {
  /** How many members refer to it. */
  users: number;
}

/** How many members of a content were looked through for references. */
export interface Coverage {
  content: string;
  scanned: number;
  notScanned: number;
}

/** What a delivery refers to and lacks. It holds no opinion on which names matter: see `completeness.ts`. */
export interface Inventory {
  coverage: Coverage[];
  absent: Needed[];
  /** The variables and symbols that stand where a name would. */
  unresolved: Needed[];
  programs: number;
  /** The programs that lack copybooks, however deeply nested, grouped by which they lack. */
  gaps: { copybooks: string[]; programs: number }[];
  namesakes: { name: string; paths: string[]; identical: boolean }[];
  duplicateProgramIds: { name: string; paths: string[] }[];
  unusedCopybooks: string[];
}

export interface Provider extends Named {
  path: string;
}

export interface CataloguedMember {
  name: string;
  aliases: string[];
  path: string;
  content: Content;
  hash: string;
}

const ranked = (a: Needed, b: Needed): number => b.users - a.users || (keyOf(a) < keyOf(b) ? -1 : 1);

type Namesake = Pick<CataloguedMember, "path" | "content" | "hash">;

/** Counts the members that refer to each name. */
class Needs {
  readonly all: Needed[] = [];
  private readonly byName = byKind(() => new Map<string, Needed>());

  of({ kind, name }: Named): Needed {
    let need = this.byName[kind].get(name);
    if (!need) {
      need = { kind, name, users: 0 };
      this.byName[kind].set(name, need);
      this.all.push(need);
    }
    return need;
  }
}

/** Gathers what members offer and need, and matches the two once all are in. */
export class Catalogue {
  /** Paths, by the kind and name that they satisfy. */
  private readonly offers = byKind(() => new Groups<string>());
  private readonly needs = new Needs();
  private readonly variables = new Needs();
  /** Paths, by the copybook that they copy. */
  private readonly copiers = new Groups<string>();
  private readonly byName = new Groups<Namesake>();
  private readonly byProgramId = new Groups<string>();
  private readonly programs = new Set<string>();
  private readonly copybooks: string[] = [];
  private readonly coverage = new Map<string, Coverage>();

  add({ name, aliases, path, content, hash }: CataloguedMember, scan: Scan): void {
    const coverage = this.coverage.get(content) ?? { content, scanned: 0, notScanned: 0 };
    coverage[scan.whole ? "scanned" : "notScanned"]++;
    this.coverage.set(content, coverage);
    const written = name.toUpperCase();
    // A member of a dump may be named with its extension, or with VSE's type.
    const dot = written.lastIndexOf(".");
    for (const kind of scan.roles) {
      if (dot > 0) this.offers[kind].add(written.slice(0, dot), path);
      this.offers[kind].add(written, path);
      for (const alias of aliases) this.offers[kind].add(alias.toUpperCase(), path);
    }
    for (const { kind, name } of scan.defines) this.offers[kind].add(name, path);
    this.byName.add(written, { path, content, hash });
    if (scan.programId) {
      this.byProgramId.add(scan.programId === written ? written : scan.programId, path);
      this.programs.add(path);
    } else if (content === "cobol-copybook") this.copybooks.push(path);

    const counted = new Set<Needed>();
    for (const reference of scan.references) {
      counted.add((reference.variable ? this.variables : this.needs).of(reference));
      if (reference.kind === "copybook") this.copiers.add(reference.name, path);
    }
    for (const need of counted) need.users++;
  }

  offer({ kind, name, path }: Provider): void {
    this.offers[kind].add(name, path);
  }

  /** Every file that satisfies a reference. */
  *providers(): Generator<Provider> {
    for (const { kind, name } of this.needs.all)
      for (const path of this.offers[kind].get(name)) yield { kind, name, path };
  }

  finish(): Inventory {
    const absent = this.needs.all.filter(({ kind, name }) => !this.offers[kind].has(name)).sort(ranked);
    const copiedAs = new Groups<string>();
    for (const { kind, name, path } of this.providers()) if (kind === "copybook") copiedAs.add(path, name);
    return {
      coverage: CONTENT_IDS.flatMap((content) => this.coverage.get(content) ?? []),
      absent,
      unresolved: this.variables.all.toSorted(ranked),
      programs: this.programs.size,
      gaps: this.gaps(
        absent.filter((need) => need.kind === "copybook" && !isSuppliedByIbm(need)),
        copiedAs,
      ),
      namesakes: [...this.namesakes()],
      duplicateProgramIds: [...this.byProgramId.repeated()].map(([name, paths]) => ({ name, paths })),
      unusedCopybooks: this.copybooks.filter((path) => !copiedAs.has(path)),
    };
  }

  private *namesakes(): Generator<Inventory["namesakes"][number]> {
    for (const [name, all] of this.byName.repeated()) {
      const byContent = new Groups<Namesake>();
      for (const member of all) byContent.add(member.content, member);
      for (const [, members] of byContent.repeated()) {
        const identical = members.every(({ hash }) => hash === members[0]?.hash);
        yield { name, paths: members.map(({ path }) => path), identical };
      }
    }
  }

  private gaps(absent: Needed[], copiedAs: Groups<string>): Inventory["gaps"] {
    const lacking = new Groups<string>();
    for (const { name } of absent) {
      // A set is walked to its end while it grows, which follows nested copybooks and stops at circles.
      const reached = new Set(this.copiers.get(name));
      for (const path of reached)
        for (const copied of copiedAs.get(path)) for (const copier of this.copiers.get(copied)) reached.add(copier);
      for (const path of reached) if (this.programs.has(path)) lacking.add(path, name);
    }
    const gaps = new Map<string, Inventory["gaps"][number]>();
    for (const path of lacking.keys()) {
      const copybooks = lacking.get(path);
      const key = copybooks.join();
      const gap = gaps.get(key);
      if (gap) gap.programs++;
      else gaps.set(key, { copybooks: [...copybooks], programs: 1 });
    }
    return [...gaps.values()];
  }
}
