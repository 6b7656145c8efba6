import { CONTENT_IDS, CONTENTS, type Content } from "@/lib/inventory/contents";

const PLACES = new Map<string, Content>(
  CONTENT_IDS.flatMap((id) => (CONTENTS[id].places ?? []).map((place) => [place, id] as const)),
);

/**
 * What the names around a file say that it holds, nearest first: the data set in its own name, its folder, and the
 * archive or folder that was delivered. Folders further up say little: `cobol/data/RATES` is no COBOL.
 */
export function placesOf(path: string, origin = ""): Content[] {
  const parts = path.split("/");
  const name = parts.pop() ?? "";
  const stem = name.replace(/\.txt$/i, "");
  const qualifiers = stem.slice(0, Math.max(0, stem.includes("(") ? stem.indexOf("(") : stem.lastIndexOf(".")));
  const words = `${parts.at(-1) ?? origin}.${qualifiers}`.toUpperCase().split(/[^A-Z\d]+/);
  return words.reverse().flatMap((word) => PLACES.get(word) ?? []);
}
