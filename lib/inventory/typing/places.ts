import { CONTENT_IDS, CONTENTS, type Content } from "@/lib/inventory/contents";

const PLACES = new Map<string, Content>(
  CONTENT_IDS.flatMap((id) => (CONTENTS[id].places ?? []).map((place) => [place, id] as const)),
);

/** The members of a dump all have the same. */
let last: { names: string; places: readonly Content[] } = { names: "", places: [] };

/**
 * What the names around a file say that it holds, nearest first: the data set in its own name, its folder, and the
 * archive or folder that was delivered. Folders further up say little: `cobol/data/RATES` is no COBOL.
 */
export function placesOf(path: string, origin = ""): readonly Content[] {
  const parts = path.split("/");
  const name = parts.pop() ?? "";
  const stem = name.replace(/\.txt$/i, "");
  const qualifiers = stem.slice(0, Math.max(0, stem.includes("(") ? stem.indexOf("(") : stem.lastIndexOf(".")));
  const names = `${parts.at(-1) ?? origin}.${qualifiers}`;
  if (names !== last.names) {
    const words = names.toUpperCase().split(/[^A-Z\d]+/);
    last = { names, places: words.reverse().flatMap((word) => PLACES.get(word) ?? []) };
  }
  return last.places;
}
