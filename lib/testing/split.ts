import { encodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { DumpSplitter } from "@/lib/dump/split-dump";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";

/** Splits a dump in memory, in chunks of one size. `traced` takes each line the slow way, as a preview does. */
export function split(dump: string | Uint8Array, layout = {}, chunkSize = 65_536, traced = false) {
  const bytes = Buffer.from(dump);
  const members = [];
  let open: { name: string; chunks: Buffer[] };
  const splitter = new DumpSplitter(
    { ...DEFAULT_DUMP_SETTINGS, ...layout },
    {
      begin: (start) => {
        open = { ...start, chunks: [] };
      },
      write: (text) => open.chunks.push(Buffer.from(text)),
      end: (end) => members.push({ ...open, ...end, text: Buffer.concat(open.chunks).toString() }),
      abandon: () => {},
      line: traced ? () => {} : undefined,
    },
    bytes.length,
  );
  for (let at = 0; at < bytes.length; at += chunkSize) splitter.push(bytes.subarray(at, at + chunkSize));
  const result = splitter.end();
  const remarks = [...members.flatMap((member) => member.remarks), ...result.remarks];
  const texts = Object.fromEntries(members.map(({ name, text }) => [name, text]));
  return { ...result, members, texts, remarks, codes: remarks.map(({ code }) => code) };
}

export const ebcdic = (text: string, page = "ibm-037") => Buffer.from(encodeSingleByte(text, tableOf(page)));

export const fixed = (lines: string[], length: number, page?: string) =>
  ebcdic(lines.map((line) => line.padEnd(length)).join(""), page);

/** Bytes behind a record or block descriptor word. */
export const described = (bytes: Uint8Array) =>
  Buffer.concat([Buffer.of((bytes.length + 4) >> 8, (bytes.length + 4) & 0xff, 0, 0), bytes]);
