import { pipeline, Readable } from "node:stream";
import { stringify } from "csv-stringify";
import type { Download } from "./download";

/** A CSV file that spreadsheets open as UTF-8, and in which nothing is taken for a formula. */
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
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
  });
  return { name, type: "text/csv; charset=utf-8", body: pipeline(Readable.from(rows), csv, () => {}) };
}
