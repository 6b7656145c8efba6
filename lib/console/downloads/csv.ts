import { pipeline, Readable } from "node:stream";
import { stringify } from "csv-stringify";
import { escaped } from "@/lib/words";
import type { Download } from "./download";

/**
 * A CSV file that spreadsheets open as UTF-8, and in which nothing is taken for a formula or acts on a terminal. A cell of
 * several lines is given as a list.
 */
export function csvDownload(
  name: string,
  columns: string[],
  rows: Iterable<unknown[]> | AsyncIterable<unknown[]>,
): Download {
  const csv = stringify({
    header: true,
    columns,
    bom: true,
    escape_formulas: true,
    cast: {
      string: escaped,
      object: (value) => (Array.isArray(value) ? value : [JSON.stringify(value)]).map(escaped).join("\n"),
    },
    record_delimiter: "windows",
    quoted_match: /[;\n]/,
  });
  return { name, type: "text/csv; charset=utf-8", body: pipeline(Readable.from(rows), csv, () => {}) };
}
