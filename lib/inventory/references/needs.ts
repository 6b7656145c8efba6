import type { Wanted } from "./offers";
import { byKind, type Kind, keyOf } from "./reference";

/** A name that members refer to. */
export interface Need extends Wanted {
  /** The numbers of those members. */
  users: number[];
}

const FEW = 8;

/** Gathers which members refer to each name. */
export class Needs {
  readonly all: Need[] = [];
  private readonly byName = byKind(() => new Map<string, Need>());

  has(kind: Kind, name: string): boolean {
    return this.byName[kind].has(name);
  }

  add({ kind, name, language }: Wanted, user: number): void {
    const key = language && language !== "cobol" ? `${name}\n${language}` : name;
    const need = this.byName[kind].get(key);
    if (!need) {
      const added = { kind, name, language, users: [user] };
      this.byName[kind].set(key, added);
      this.all.push(added);
    } else if (need.users.at(-1) === user) return;
    // Most names have few users, and `push` would make room for 16 more.
    else if (need.users.length < FEW) need.users = need.users.concat(user);
    else need.users.push(user);
  }
}

/** One need for each kind and name, whatever the languages. Held references may have listed a user twice. */
export function merged(needs: Need[]): Need[] {
  const byKey = new Map<string, Need>();
  for (const need of needs) {
    const earlier = byKey.get(keyOf(need))?.users ?? [];
    byKey.set(keyOf(need), { ...need, users: [...new Set([...earlier, ...need.users])] });
  }
  return [...byKey.values()];
}
