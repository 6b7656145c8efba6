import type { Word } from "./split-words";
import { is } from "./split-words";

/** Gives a copybook's word as it reads where it is copied. */
export type Replacer = ((word: Word) => Word) & {
  /** What it puts in. */
  inserts: string[];
};

/** `:TAG:` and `(TAG)` are replaced within words too. */
const TAG = /^(?::.+:|\(.+\))$/;

/** Follows the replacements of one word by another. Others cannot change what an item is called or holds. */
export function replacerOf(replacing: Word[], outer: Replacer | undefined): Replacer | undefined {
  const steps: ((word: Word) => Word)[] = [];
  const inserts = [...(outer?.inserts ?? [])];
  let at = 0;
  function operand(): Word | undefined {
    const first = replacing[at++];
    if (!is(first, "==")) return first;
    const start = at;
    while (at < replacing.length && !is(replacing[at], "==")) at++;
    const inside = replacing.slice(start, at++);
    return first && (inside.length === 1 ? inside[0] : { ...first, text: inside.map(({ text }) => text).join("") });
  }
  while (at < replacing.length) {
    const side = is(replacing[at], "LEADING") || is(replacing[at], "TRAILING") ? replacing[at++]?.text : undefined;
    const from = operand();
    const to = is(replacing[at++], "BY") ? operand() : undefined;
    if (!from?.text || !to) break;
    inserts.push(to.text);
    const tag = TAG.test(from.text);
    steps.push((word) => {
      if (word.text === from.text && word.literal === from.literal) return { ...to, line: word.line };
      if (word.literal) return word;
      if (side === "LEADING" && word.text.startsWith(from.text))
        return { ...word, text: to.text + word.text.slice(from.text.length) };
      if (side === "TRAILING" && word.text.endsWith(from.text))
        return { ...word, text: word.text.slice(0, -from.text.length) + to.text };
      return tag && word.text.includes(from.text) ? { ...word, text: word.text.split(from.text).join(to.text) } : word;
    });
  }
  if (outer) steps.push(outer);
  return steps.length > 0
    ? Object.assign((word: Word) => steps.reduce((each, step) => step(each), word), { inserts })
    : undefined;
}
