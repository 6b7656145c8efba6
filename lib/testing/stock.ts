import { Stocktaking } from "@/lib/extraction/stocktaking";
import { contentOfName } from "@/lib/inventory/contents";
import { NO_CHOICES } from "@/lib/inventory/references/choices";
import { judgeCompleteness } from "@/lib/inventory/references/completeness";

/**
 * Takes the inventory of loose files, each of the content that its extension means. A reference is given as
 * `PATH:LINE kind NAME`, with `?` before an unresolved name, and `< via` after one that came through something.
 */
export function stockOf(texts: Record<string, string | string[]>, choices = {}) {
  const bytes = Object.values(texts).map((text) => Buffer.from(`${[text].flat().join("\n")}\n`));
  const files = Object.keys(texts).map((path, offset) => ({
    name: path.replace(/^.*\/|\.\w+$/g, ""),
    aliases: [],
    path,
    content: contentOfName(path),
    dumped: false,
    misplaced: false,
    offset,
    bytes: bytes[offset].length,
    sha256: undefined,
  }));
  const read = ({ offset }) => bytes[offset];
  const stocktaking = new Stocktaking(
    { files, read, digest: (file) => read(file).toString() },
    { ...NO_CHOICES, ...choices },
  );
  const references = [...stocktaking.scan()]
    .flatMap((step) => step.references)
    .map(
      ({ path, line, kind, name, variable, via }) =>
        `${path}:${line} ${kind} ${variable ? "?" : ""}${name}${via ? ` < ${via}` : ""}`,
    );
  const providers = [...stocktaking.catalogue.providers()];
  const completeness = judgeCompleteness(stocktaking.catalogue.finish(), { vendorPatterns: [], external: [] });
  const keys = (needs) => needs.map(({ kind, name }) => `${kind} ${name}`).sort();
  return {
    references,
    providers,
    completeness,
    missing: keys(completeness.missing),
    unresolved: keys(completeness.unresolved),
  };
}
