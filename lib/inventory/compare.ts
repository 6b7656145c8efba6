import { counted, fileNameOf, grouped } from "@/lib/words";
import { contentLabel } from "./contents";
import { withoutStamps } from "./stamps";

export const CHANGES = ["changed", "added", "removed", "unchanged"] as const;
export type ChangeKind = (typeof CHANGES)[number];

export interface ComparedMember {
  path: string;
  name: string;
  content: string;
  /** Empty for a loose file. */
  dump: string;
  /** A hash of its bytes. */
  text: string;
  /** A hash of its text without sequence numbers. */
  cards: string;
  empty: boolean;
}

export interface Change {
  kind: ChangeKind;
  /** Its path in each version. They differ where its dump or folder was renamed. */
  before: string | null;
  after: string | null;
  /** It counts as unchanged only because sequence numbers and trailing blanks are ignored. */
  renumbered: boolean;
}

export interface Comparison {
  changes: Change[];
  counts: Record<ChangeKind, number>;
  /** Losses that are too large to be ordinary, in words. */
  drops: string[];
}

const SHARP_DROP = 1 / 5;
const NAMED_LIBRARIES = 10;
/** Half of a content is a sharp drop if it is so many members. */
const MANY = 3;

const fileName = ({ path }: ComparedMember): string => fileNameOf(path).toUpperCase();

const memberName = ({ name }: ComparedMember): string => withoutStamps(name).toUpperCase();

/** Members come folder by folder, so the last answer mostly holds. */
let last = { folder: "", name: "" };

function folderName({ path }: ComparedMember): string {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  if (folder !== last.folder) last = { folder, name: withoutStamps(folder.split("/").at(-2) ?? "").toUpperCase() };
  return last.name;
}

/** Nothing, for a member that has no counterpart in this way. */
type Identity = (member: ComparedMember) => string | undefined;

function folderNames(members: ComparedMember[]): Set<string> {
  const names = new Set<string>();
  for (const member of members) names.add(folderName(member));
  return names;
}

/** Ever looser ways in which two members are the same one. Each is tried on what the earlier ones left. */
function identitiesFor(before: ComparedMember[], after: ComparedMember[]): Identity[] {
  const earlier = folderNames(before);
  const shared = new Set([...folderNames(after)].filter((name) => earlier.has(name)));
  // Spares the members of a renamed folder the look-ups that must fail.
  const inFolder =
    (identity: Identity): Identity =>
    (member) =>
      shared.has(folderName(member)) ? identity(member) : undefined;
  return [
    inFolder(({ path }) => path),
    inFolder((member) => `${folderName(member)}/${fileName(member)}/${member.cards}`),
    (member) => `${memberName(member)}/${member.cards}`,
    inFolder((member) => `${folderName(member)}/${fileName(member)}`),
    fileName,
    (member) => `${memberName(member)}/${member.content}`,
    // That two members are empty says nothing.
    ({ cards, empty, path }) => (empty ? path : cards),
  ];
}

/** A kind of source can go almost whole, and still be a small part of all members. */
function lostContents(before: ComparedMember[], removed: ComparedMember[]): string[] {
  const count = (members: ComparedMember[], content: string): number =>
    members.reduce((sum, each) => sum + Number(each.content === content), 0);
  return [...new Set(removed.map(({ content }) => content))].flatMap((content) => {
    const [had, lost] = [count(before, content), count(removed, content)];
    const sharp = lost >= MANY && lost * 2 >= had && had < before.length;
    return sharp
      ? [`${contentLabel(content)}: ${lost === had ? "all" : `${grouped(lost)} of`} ${grouped(had)} members are gone.`]
      : [];
  });
}

function sharpDrops(before: ComparedMember[], removed: ComparedMember[]): string[] {
  const gone = new Set(removed);
  const kept = new Set(before.filter((member) => !gone.has(member)).map(({ dump }) => dump));
  const lost = new Map<string, number>();
  for (const { dump } of removed) if (dump !== "" && !kept.has(dump)) lost.set(dump, (lost.get(dump) ?? 0) + 1);
  const drops = [...lost]
    .slice(0, NAMED_LIBRARIES)
    .map(([dump, count]) => `The library ${dump} is gone, with its ${counted(count, "member")}.`);
  if (lost.size > NAMED_LIBRARIES)
    drops.push(`So are ${counted(lost.size - NAMED_LIBRARIES, "more library", "more libraries")}.`);
  drops.push(...lostContents(before, removed));
  if (removed.length > 0 && removed.length >= before.length * SHARP_DROP)
    drops.push(
      `${Math.round((100 * removed.length) / before.length)}% of the members are gone: ${grouped(removed.length)} of ${grouped(before.length)}.`,
    );
  return drops;
}

export function compareMembers(before: ComparedMember[], after: ComparedMember[], ignoreNumbers: boolean): Comparison {
  const changes: Change[] = [];
  let removed = before;
  let added = after;
  for (const identity of identitiesFor(before, after)) {
    if (removed.length === 0 || added.length === 0) break;
    // The place of each identity's first member, and for each member that of the next with its identity.
    const first = new Map<string, number>();
    const next = new Int32Array(removed.length);
    const matched = new Uint8Array(removed.length);
    for (let at = removed.length - 1; at >= 0; at--) {
      const key = identity(removed[at] as ComparedMember);
      if (key === undefined) continue;
      next[at] = first.get(key) ?? -1;
      first.set(key, at);
    }
    added = added.filter((member) => {
      const key = identity(member);
      if (key === undefined) return true;
      const at = first.get(key) ?? -1;
      if (at < 0) return true;
      const earlier = removed[at] as ComparedMember;
      first.set(key, next[at] as number);
      matched[at] = 1;
      const same = earlier.text === member.text;
      const renumbered = !same && ignoreNumbers && earlier.cards === member.cards;
      changes.push({
        kind: same || renumbered ? "unchanged" : "changed",
        before: earlier.path,
        after: member.path,
        renumbered,
      });
      return false;
    });
    removed = removed.filter((_, at) => !matched[at]);
  }
  for (const { path } of added) changes.push({ kind: "added", before: null, after: path, renumbered: false });
  for (const { path } of removed) changes.push({ kind: "removed", before: path, after: null, renumbered: false });
  const counts = { changed: 0, added: 0, removed: 0, unchanged: 0 };
  for (const { kind } of changes) counts[kind]++;
  return { changes, counts, drops: sharpDrops(before, removed) };
}
