import { printable } from "@/lib/words";
import { withoutStamps } from "./stamps";

/** Words that say what a delivery is, and not whose. */
const GENERAL =
  /^(src|sources?|code|mainframe|delivery|exports?|dumps?|downloads?|archive|files|master|main|final|v\d+|zip|tar|gz|tgz|txt|dat|bin|xmi|xmit)$/i;

function wordsOf(name: string, file: boolean): string[] {
  const stem = withoutStamps(file ? name.replace(/(?<=.)\.[^.]*$/, "") : name);
  const words = stem.split(/(?=[-_. ])/);
  while (words.length > 0 && GENERAL.test(words.at(-1)?.replace(/^[-_. ]/, "") ?? "")) words.pop();
  return words;
}

/** A name for the application that these files and folders are of: what their names share, without dates and extensions. */
export function suggestApplicationName(
  items: { name: string; folder: boolean; files?: { path: string }[] }[],
  known: string[] = [],
): string {
  const [first = [], ...others] = items.map(({ name, folder }) => wordsOf(name, !folder));
  const parting = first.findIndex((word, index) =>
    others.some((words) => words[index]?.toLowerCase() !== word.toLowerCase()),
  );
  const shared = parting < 0 ? first : first.slice(0, parting);
  const name = printable(shared.join(""))
    .replace(/[-_. ]+$/, "")
    .trim()
    .slice(0, 100);
  const plain = (text: string): string => text.toLowerCase().replace(/[-_. ]/g, "");
  const same = known.find((each) => name !== "" && plain(each) === plain(name));
  if (same) return same;
  // A wrapper is often named for the occasion, and what is in it for the application.
  const inner =
    items.length === 1 ? new Set(items[0]?.files?.map(({ path }) => path.split("/")[1] ?? "")) : new Set<string>();
  const [only] = inner.size === 1 ? inner : [];
  const wrapped =
    only && suggestApplicationName([{ name: only, folder: items[0]?.files?.[0]?.path.split("/").length !== 2 }], known);
  if (wrapped && (name === "" || known.includes(wrapped))) return wrapped;
  if (name !== "") return name;
  // A name that says nothing must not lead into an application that happens to have it.
  let number = 1;
  while (known.some((each) => plain(each) === `application${number}`)) number++;
  return `Application ${number}`;
}
