import type { ExtractedVersion } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { listsOf, readByLists } from "@/lib/db/in-lists";
import { Targets, type Wanted } from "@/lib/inventory/map/targets";
import { supplierTest } from "@/lib/inventory/references/completeness";
import type { Named } from "@/lib/inventory/references/reference";
import { expectationsFor } from "./expectations";
import { referencesState } from "./references-state";
import type { Use } from "./uses";

export interface Link extends Named {
  line: number;
  /** The variable, symbol or member that the name came through. */
  via: string | null;
  /** The file that is taken for it. One that was carried over is no member. */
  target: { path: string; carried: boolean } | undefined;
  status: "found" | "missing" | "supplied" | "unresolved";
}

export interface Neighbours {
  /** The first of its `usesCount` references. */
  uses: Link[];
  usesCount: number;
  /** The first of the `usedByCount` lines that refer to it. */
  usedBy: (Use & { via: string | null })[];
  usedByCount: number;
  /** The files that are taken in its place, for names that it could satisfy too. */
  takenInstead: string[];
}

const MOST_LINKS = 2000;
const MOST_USERS = 200;

const WANTED = { kind: true, name: true, language: true };

async function targetsFor(extractionId: number, names: string[]): Promise<(wanted: Wanted) => Link["target"]> {
  const providers = await readByLists(names, (some) =>
    db().provider.findMany({ where: { extractionId, name: { in: some } } }),
  );
  const members = await readByLists(
    providers.map(({ path }) => path),
    (some) =>
      db().member.findMany({ where: { extractionId, path: { in: some } }, select: { path: true, content: true } }),
  );
  const contents = new Map(members.map(({ path, content }) => [path, content]));
  const targets = new Targets((path) => contents.get(path));
  for (const provider of providers.sort((a, b) => a.id - b.id)) targets.add(provider as Wanted, provider.path);
  return (wanted) => {
    const path = targets.of(wanted);
    return path === undefined ? undefined : { path, carried: !contents.has(path) };
  };
}

async function usersOf(extractionId: number, names: Wanted[]): Promise<Pick<Neighbours, "usedBy" | "usedByCount">> {
  const usedBy: Neighbours["usedBy"] = [];
  let usedByCount = 0;
  // A CSD member satisfies thousands of names, of one kind.
  for (const { kind, language } of new Map(names.map((each) => [`${each.kind} ${each.language}`, each])).values()) {
    const alike = names.filter((each) => each.kind === kind && each.language === language).map(({ name }) => name);
    for (const some of listsOf(alike)) {
      const where = { extractionId, kind, language, variable: false, name: { in: some } };
      const select = { path: true, line: true, via: true };
      usedByCount += await db().reference.count({ where });
      usedBy.push(
        ...(await db().reference.findMany({ where, select, orderBy: { id: "asc" }, take: MOST_USERS - usedBy.length })),
      );
    }
  }
  return { usedBy, usedByCount };
}

/** What a member refers to, and what refers to it, or why that is not known. */
export async function getNeighbours(version: ExtractedVersion, path: string): Promise<Neighbours | "coming" | "none"> {
  const { state } = await referencesState(version);
  if (state !== "known") return state;
  const { extractionId } = version.content;
  const where = { extractionId, path };
  const suppliedBy = supplierTest(await expectationsFor(version.application.id));
  const references = (await db().reference.findMany({
    where,
    select: { ...WANTED, line: true, variable: true, via: true },
    orderBy: { id: "asc" },
    take: MOST_LINKS,
  })) as (Wanted & { line: number; variable: boolean; via: string | null })[];
  const offered = (await db().provider.findMany({ where, select: WANTED })) as Wanted[];
  const targetOf = await targetsFor(
    extractionId,
    [...references, ...offered].map(({ name }) => name),
  );
  const uses = references.map((reference): Link => {
    const { kind, name, line, via, variable } = reference;
    const target = variable ? undefined : targetOf(reference);
    const status = variable ? "unresolved" : target ? "found" : suppliedBy(reference) ? "supplied" : "missing";
    return { kind, name, line, via, target, status };
  });
  const others = offered.flatMap((each) => targetOf(each) ?? []).filter((each) => each.path !== path && !each.carried);
  return {
    uses,
    usesCount: uses.length < MOST_LINKS ? uses.length : await db().reference.count({ where }),
    ...(await usersOf(
      extractionId,
      offered.filter((each) => targetOf(each)?.path === path),
    )),
    takenInstead: [...new Set(others.map((each) => each.path))],
  };
}
