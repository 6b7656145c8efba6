import { withoutStamps } from "@/lib/inventory/stamps";
import type { Inventory } from "./inventory";
import type { Named } from "./reference";
import { keyOf } from "./reference";
import type { Found } from "./scan";

/** What a user said a variable or a symbol stands for. */
export interface Resolution extends Named {
  /** The name of the one member for which it holds, in upper case. Empty for all. */
  member: string;
  /** None, if it names nothing that has to be delivered. */
  standsFor: string[];
}

/** What an application's users have settled that its source does not. */
export interface Choices {
  resolutions: Resolution[];
  /** Folders and dumps. Those that are not named come last. */
  searchOrder: string[];
}

export const NO_CHOICES: Choices = { resolutions: [], searchOrder: [] };

/** Returns a function that puts what a user said in the place of a member's unresolved reference. */
export function resolver(resolutions: Resolution[]): (member: string, found: Found) => Found[] | undefined {
  const said = new Map(resolutions.map((each) => [`${each.member}\n${keyOf(each)}`, each.standsFor]));
  return (member, found) =>
    (said.get(`${member.toUpperCase()}\n${keyOf(found)}`) ?? said.get(`\n${keyOf(found)}`))?.map((name) => ({
      ...found,
      name,
      variable: false,
      via: `${found.name}, as a user said`,
    }));
}

/** The dump or folder that holds a file. */
export const libraryOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/"))) || ".";

/** A library's place in an order. It is known under another date stamp too, and with more or fewer folders before it. */
export function placeIn(order: string[], library: string): number {
  const plain = (path: string): string => `/${path.toLowerCase().split("/").map(withoutStamps).join("/")}`;
  const own = plain(library);
  const tests = [
    (each: string) => each === library,
    (each: string) => plain(each) === own,
    (each: string) => own.endsWith(plain(each)) || plain(each).endsWith(own),
  ];
  return tests.map((test) => order.findIndex(test)).find((place) => place >= 0) ?? order.length;
}

/** Library by library. Those that the order does not part follow each other as they first appear. */
export function inSearchOrder<File extends { path: string }>(files: File[], order: string[]): File[] {
  const libraries = new Map<string, { place: number; files: File[] }>();
  for (const file of files) {
    const library = libraryOf(file.path);
    if (!libraries.has(library)) libraries.set(library, { place: order[0] ? placeIn(order, library) : 0, files: [] });
    libraries.get(library)?.files.push(file);
  }
  return [...libraries.values()].sort((a, b) => a.place - b.place).flatMap((library) => library.files);
}

const MOST_LIBRARIES = 1000;

/** The libraries that share a name with another, as they are searched. */
export function librariesToOrder(namesakes: Inventory["namesakes"], order: string[]): string[] {
  const libraries: string[] = [];
  for (const { paths } of namesakes) {
    // Each group is in search order, so a library that is new here goes before the next one that is known.
    let before = libraries.length;
    for (const library of paths.slice(0, MOST_LIBRARIES).map(libraryOf).reverse()) {
      const at = libraries.indexOf(library);
      if (at >= 0) before = at;
      else if (libraries.length < MOST_LIBRARIES) libraries.splice(before, 0, library);
    }
  }
  const places = new Map(libraries.map((library) => [library, placeIn(order, library)]));
  return libraries.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
}
