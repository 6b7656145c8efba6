import type { OtherMember } from "@/lib/inventory/references/opened";
import type { Scan } from "@/lib/inventory/references/scan";
import type { Use } from "./cobol-text";
import { CobolText } from "./cobol-text";
import type { Replacer } from "./replacing";
import { replacerOf } from "./replacing";

/** A member's own text, or a copybook at one place where it is copied. */
export interface Part {
  text: CobolText;
  /** For a copybook: its name, and the line of the member that brings it in. */
  copied?: { name: string; line: number } | undefined;
  replace?: Replacer | undefined;
  /** What it copies in turn, with the offset of each COPY. */
  inner: { offset: number; part: Part }[];
}

const COPIED = ["cobol-copybook", "cobol-program"];
/** A copybook that lies deeper answers for itself. */
const DEEPEST = 30;

const parse = (text: string): CobolText => new CobolText(text);

export const isVariable = ({ word }: Use): boolean => !word.literal;

/** What each copybook that was once read copies, and whether it names anything through an item. Most need no second reading. */
const outlines = new WeakMap<OtherMember, { copies: string[]; variables: boolean }>();

/** Whether anything that a text copies, however deeply, names something through an item. */
export function copiesVariables({ copies }: CobolText, scan: Scan): boolean {
  const seen = new Set<OtherMember>();
  let names = copies.map(({ name }) => name);
  for (let depth = 0; depth < DEEPEST && names.length > 0; depth++) {
    const deeper: string[] = [];
    for (const name of names) {
      const file = scan.find(name, COPIED);
      if (!file || seen.has(file)) continue;
      seen.add(file);
      const text = outlines.has(file) ? undefined : scan.open(name, COPIED)?.parsed(parse);
      // The names are copied, since a slice would keep the whole text in memory.
      if (text)
        outlines.set(file, {
          copies: text.copies.map((copy) => structuredClone(copy.name)),
          variables: text.uses.some((use) => isVariable(use) || use.map?.word.literal === false),
        });
      const outline = outlines.get(file);
      if (outline?.variables) return true;
      for (const each of outline?.copies ?? []) deeper.push(each);
    }
    names = deeper;
  }
  return false;
}

/** A text and all that it copies. It is the first. Only a program answers for its copybooks, so a copybook looks less far. */
export function partsOf(text: CobolText, scan: Scan): Part[] {
  const deepest = scan.programId ? DEEPEST : 2;
  const parts: Part[] = [];
  function add(part: Part, around: CobolText[]): Part {
    parts.push(part);
    for (const { name, line, offset, replacing } of around.length < deepest ? part.text.copies : []) {
      const opened = scan.open(name, COPIED);
      const inner = opened?.parsed(parse);
      if (
        !opened ||
        !inner ||
        around.includes(inner) ||
        (opened.file.content === "cobol-program" && inner.programIds.length > 0)
      )
        continue;
      if (scan.programId) scan.taken.add(opened.file);
      const copied = { name: name.toUpperCase(), line: part.copied?.line ?? line };
      part.inner.push({
        offset,
        part: add({ text: inner, copied, replace: replacerOf(replacing, part.replace), inner: [] }, [...around, inner]),
      });
    }
    return part;
  }
  add({ text, inner: [] }, []);
  return parts;
}
