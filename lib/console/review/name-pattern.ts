/**
 * A search with `*` or `?` is a pattern for a whole name, as in ISPF; any other is a part of one. A member's search key
 * is its name and its aliases with blanks between, so a pattern has to start and end at a blank or at an end of the key.
 */
import type { Prisma } from "@/lib/db/generated/client";

export function isPattern(key: string): boolean {
  return /[*?]/.test(key);
}

/** What the database is asked. A search key has no `%`, `_` or `\` of its own, so LIKE sees only ours. */
export function whereNamed(key: string): Prisma.MemberWhereInput {
  if (!isPattern(key)) return { nameKey: { contains: key } };
  const like = key.replace(/\*+/g, "%").replaceAll("?", "_");
  // Prisma has no plain LIKE. With a `*`, what matches at both ends matches as a whole; without, the length decides.
  const whole = like.includes("%")
    ? { startsWith: like, endsWith: like }
    : { startsWith: like, not: { startsWith: `${like}_` } };
  const places = [whole, { startsWith: `${like} ` }, { endsWith: ` ${like}` }, { contains: ` ${like} ` }];
  return { OR: places.map((nameKey) => ({ nameKey })) };
}

/** The same test in memory. It only ever goes back to the last `*`, so no pattern can make it slow. */
export function matcherOf(key: string): (nameKey: string) => boolean {
  const pattern = [...`* ${key.replace(/\*+/g, "*")} *`];
  return (nameKey) => {
    const text = [...` ${nameKey} `];
    let [at, next, star, resume] = [0, 0, 0, 0];
    while (at < text.length) {
      if (pattern[next] === "*") {
        star = next++;
        resume = at;
      } else if (pattern[next] === "?" || pattern[next] === text[at]) {
        next++;
        at++;
      } else {
        next = star + 1;
        at = ++resume;
      }
    }
    return pattern.slice(next).every((character) => character === "*");
  };
}

/** The longest run without a wildcard, which every match contains. */
export function plainPartOf(key: string): string {
  return key.split(/[*?]/).reduce((longest, part) => (part.length > longest.length ? part : longest));
}
