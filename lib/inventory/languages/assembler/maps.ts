import { isIbmMacro } from "@/lib/inventory/references/ibm-macros";
import type { Assembly } from "./assembly";
import type { MacroCall } from "./source";

const endsMapset = ({ operation, operands }: MacroCall): boolean =>
  operation === "DFHMSD" && operands().some(({ keyword, value }) => keyword === "TYPE" && value === "FINAL");

/** The labels of DFHMDI in a mapset and in all that it copies or calls. Nothing, if it may have more maps. */
export function mapsOf(assembly: Assembly): string[] | undefined {
  const { parts, macros } = assembly;
  const bodies = parts.flatMap(({ source }) => source.bodies.filter((body) => assembly.generates(body)));
  const calls = bodies.flatMap((body) => body.calls);
  const maps = calls.filter(({ operation }) => operation === "DFHMDI").map(({ label }) => label);
  const read = new Set(parts.map(({ name }) => name));
  const unread =
    parts.some(({ source }) => !source.whole) ||
    calls.some(({ operation }) => !macros.has(operation) && !isIbmMacro(operation)) ||
    bodies.some(({ namings }) =>
      namings.some(
        ({ kind, name, as }) => kind === "macro" || (kind === "copybook" && as === "name" && !read.has(name)),
      ),
    );
  // Without an end, it may be the heading that another member copies before its own maps.
  const ends = parts[0]?.source.ended || calls.some(endsMapset);
  return ends && !unread && !maps.some((map) => map.includes("&")) ? maps : undefined;
}
