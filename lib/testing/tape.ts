/** Writes AWS and HET tape images. */
import { deflateSync } from "node:zlib";
import { fixed } from "./split";

export const inBlocks = (bytes: Uint8Array, size: number) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));

/** Blocks, and `null` for a tape mark. */
export function image(blocks: (Uint8Array | null)[], { compressed = false, chunk = 65_535 } = {}) {
  let previous = 0;
  function write(data, flags) {
    const header = Buffer.of(data.length & 0xff, data.length >> 8, previous & 0xff, previous >> 8, flags, 0);
    previous = data.length;
    return [header, data];
  }
  return Buffer.concat(
    blocks.flatMap((block) => {
      if (!block) return write(Buffer.alloc(0), 0x40);
      const chunks = inBlocks(compressed ? deflateSync(block) : block, chunk);
      const flagsOf = (at) => (at === 0 ? 0x80 : 0) | (at === chunks.length - 1 ? 0x20 : 0) | Number(compressed);
      return chunks.flatMap((each, at) => write(each, flagsOf(at)));
    }),
  );
}

const digits = (value: number, width: number) => String(value).padStart(width, "0");

export function labelled(
  dataSets: {
    name: string;
    blocks: Uint8Array[];
    format?: string;
    length?: number;
    claimed?: number;
    trailer?: string;
  }[],
  options = {},
) {
  const blocks = dataSets.flatMap(({ name, blocks, format = "F", length = 80, claimed, trailer = "EOF" }, at) => {
    const labels = (kind, count) => [
      fixed(
        [`${`${kind}1${name.slice(-17).padEnd(17)}VOL0010001${digits(at + 1, 4)}`.padEnd(54)}${digits(count, 6)}`],
        80,
      ),
      fixed([`${kind}2${format}32760${digits(length, 5)}`], 80),
      null,
    ];
    return [...labels("HDR", 0), ...blocks, null, ...labels(trailer, claimed ?? blocks.length)];
  });
  return image([fixed(["VOL1VOL001"], 80), ...blocks, null], options);
}
