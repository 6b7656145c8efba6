import type { Scan } from "@/lib/inventory/references/scan";
import { isSuppliedByIbm } from "@/lib/inventory/references/supplied-names";
import type { Outline } from "./outline";
import { readOutline } from "./read-outline";

/** A text that is compiled with a member: its own, or one that it includes, directly or not. */
export interface Part {
  outline: Outline;
  /** For an included text: its name, and the line of the member that takes it in. */
  included?: { name: string; line: number };
  /** It stands in no procedure. */
  outermost: boolean;
  /** It is a PL/I member, so it reports what its own text settles. */
  scanned: boolean;
}

export interface Compilation {
  /** The member's own text is the first. */
  parts: Part[];
  /** An include is absent, which may declare anything. */
  lacking: boolean;
}

/** The compiler's limit. A member that may be an include gets less, so that a chain of them takes linear time. */
const DEEPEST = 2046;
const DEEPEST_IN_INCLUDE = 16;

/** A DCLGEN counts as a COBOL copybook, and a short include may be listed as one. */
const INCLUDED = ["pli", "cobol-copybook"];

/** What the code points of `#`, `@` and `$` show as in the Nordic, German, Romance and British code pages. */
const NATIONAL: Record<string, string> = { Æ: "#", Ä: "#", Ñ: "#", Ø: "@", Ö: "@", "§": "@", À: "@", Å: "$", "£": "$" };

/** A member's name and the text that names it may have been converted with different code pages. */
export function asDelivered(name: string, contents: readonly string[], scan: Scan): string {
  if (!/[^ -~]/.test(name) || scan.find(name, contents)) return name;
  const plain = name.replace(/[^ -~]/g, (letter) => NATIONAL[letter] ?? letter);
  return [plain, name.replaceAll("£", "#")].find((each) => scan.find(each, contents)) ?? name;
}

export const includeNamed = (name: string, scan: Scan): string => asDelivered(name, [...INCLUDED, "cics-bms"], scan);

/** Gathers the texts that a member includes. `inscanned` gives the members that a text's %INSCAN statements name. */
export function compilationOf(
  own: Outline,
  scan: Scan,
  inscanned: (outline: Outline) => Outline["includes"],
): Compilation {
  const parts: Part[] = [{ outline: own, outermost: true, scanned: true }];
  const depths = [0];
  const seen = new Set<string>();
  let lacking = false;
  for (const [number, part] of parts.entries()) {
    const depth = (depths[number] as number) + 1;
    for (const { name: written, line, outermost } of [...part.outline.includes, ...inscanned(part.outline)]) {
      if (seen.has(written)) continue;
      seen.add(written);
      const name = includeNamed(written, scan);

      const within = depth <= (own.standsAlone ? DEEPEST : DEEPEST_IN_INCLUDE);
      const opened = within ? scan.open(name, INCLUDED, (each) => !each.parsed(readOutline).standsAlone) : undefined;
      const file = opened?.file ?? scan.find(name, INCLUDED);
      const outline = opened?.parsed(readOutline);
      const scanned = file?.content === "pli";
      // A member may hold nothing but options and the include of a whole program.
      const wrapped = number === 0 && outermost && own.externals.length === 0 && Boolean(outline?.externals.length);
      if (outline && (wrapped || !outline.standsAlone) && (scanned || outline.fields.size > 0)) {
        if (file && scanned) scan.taken.add(file);
        const included = { name, line: part.included?.line ?? line };
        parts.push({ outline, included, outermost: part.outermost && outermost, scanned });
        depths.push(depth);
      } else if (!scan.find(name, ["cics-bms"]) && !isSuppliedByIbm({ kind: "copybook", name })) {
        lacking = true;
        // It is there, but too deep to be read.
        if (scanned && !opened) scan.whole = false;
      }
    }
  }
  return { parts, lacking };
}
