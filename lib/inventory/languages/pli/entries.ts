import { isSuppliedByIbm } from "@/lib/inventory/references/supplied-names";
import type { Mention, Outline } from "./outline";

/** The built-in subroutines. PLITDLI is none: it is IMS's. */
const BUILT_IN =
  /^(?:PLI(?:ASCII|ATTN|CANC|CKPT|DELETE|DUMP|EBCDIC|FILL|FREE|MOVE|OVER|PARSE|REST|RETC|SAX[A-D]|SRT[A-D]|STCK\w*|TEST|TRAN[12]{2})|LOCNEW(?:SPACE|VALUE))$/;

/** A use of an entry that is no procedure of the compilation. */
export interface Outside extends Mention {
  /** `declared` and `fetched` are external. A name that is only `called` is too, if all declarations were seen. */
  known: "declared" | "fetched" | "called" | "macro";
  /** The name in the source, if it is linked by another. */
  written?: string | undefined;
}

function gathered<Item>(outlines: Outline[], itemsOf: (outline: Outline) => Iterable<Item>): Item[] {
  return outlines.flatMap((outline) => [...itemsOf(outline)]);
}

/**
 * What the names that a compilation calls stand for. Blocks are not told apart: a name that is a procedure in one of
 * them is taken for it in all.
 */
export class Entries {
  private readonly declared: Map<string, string>;
  private readonly generics: Map<string, string[]>;
  private readonly inside: Set<string>;
  private readonly callable: Set<string>;
  private readonly macros: Set<string>;

  constructor(outlines: Outline[]) {
    this.declared = new Map(gathered(outlines, ({ entries }) => entries));
    this.generics = new Map(gathered(outlines, ({ generics }) => generics));
    this.inside = new Set(gathered(outlines, ({ procedures, titled }) => [...procedures, ...titled]));
    this.callable = new Set(gathered(outlines, ({ callable }) => callable));
    this.macros = new Set(gathered(outlines, ({ macros }) => macros));
  }

  /** Each CALL and FETCH of one text, and the first other use of an entry: as a function, an argument or a value. */
  *usedIn({ calls, fetches, uses }: Outline): Generator<Outside> {
    for (const call of calls) if (!this.generics.has(call.name)) yield* this.outside(call, "called");
    for (const fetch of fetches) yield* this.outside(fetch, "fetched");
    const called = new Set(calls.map(({ name }) => name));
    const { declared, generics } = this;
    for (const name of uses.size < declared.size + generics.size
      ? uses.keys()
      : [...declared.keys(), ...generics.keys()]) {
      const line = uses.get(name);
      if (line === undefined) continue;
      // The arguments' types select among a generic name's entries, and are not worked out.
      for (const each of generics.get(name) ?? []) yield* this.outside({ name: each, line }, "called");
      if (declared.has(name) && !called.has(name)) yield* this.outside({ name, line }, "declared");
    }
  }

  private *outside({ name, line }: Mention, known: Outside["known"]): Generator<Outside> {
    if (this.inside.has(name) || BUILT_IN.test(name)) return;
    const linked = this.declared.get(name);
    if (this.macros.has(name)) yield { name, line, known: "macro" };
    else if (linked) yield { name: linked, line, known: "declared", written: linked === name ? undefined : name };
    else if (!this.callable.has(name))
      yield { name, line, known: isSuppliedByIbm({ kind: "program", name }) ? "declared" : known };
  }
}
