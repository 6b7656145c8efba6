/** Packs files as a tar without reading them, so that a browser can send any number as one resumable upload. It needs nothing of Node. */

export interface PathFile {
  path: string;
  file: Blob;
}

const BLOCK = 512;
/** What the header's eleven octal digits hold. */
const LARGEST_PLAIN_SIZE = 8 ** 11 - 1;

const encoder = new TextEncoder();
const ZEROS = new Uint8Array(2 * BLOCK);
const padding = (size: number): Uint8Array<ArrayBuffer> => ZEROS.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK);

function header(name: string, size: number, type: "0" | "x" | "L"): Uint8Array<ArrayBuffer> {
  const block = new Uint8Array(BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, "0");
  const fields = {
    0: name,
    100: "0000644",
    124: octal(size, 11),
    136: octal(0, 11),
    148: " ".repeat(8),
    156: type,
    257: "ustar\x0000",
  };
  for (const [at, text] of Object.entries(fields)) block.set(encoder.encode(text), Number(at));
  block.set(
    encoder.encode(
      `${octal(
        block.reduce((sum, byte) => sum + byte, 0),
        6,
      )}\0`,
    ),
    148,
  );
  return block;
}

function extension(type: "x" | "L", text: string): BlobPart[] {
  const body = encoder.encode(text);
  return [header("extension", body.length, type), body, padding(body.length)];
}

/** A PAX record starts with its own length. That of a size has two digits. */
const sizeRecord = (size: number): string => `${String(size).length + 9} size=${size}\n`;

/** What stands before a file's bytes. */
export function headersOf(path: string, size: number): BlobPart[] {
  const [plainName, plainSize] = [/^[ -~]{1,99}$/.test(path), size <= LARGEST_PLAIN_SIZE];
  return [
    ...(plainName ? [] : extension("L", `${path}\0`)),
    ...(plainSize ? [] : extension("x", sizeRecord(size))),
    header(plainName ? path : "long-name", plainSize ? size : 0, "0"),
  ];
}

/** The same files always give the same bytes, which a resumed upload relies on. */
export function packTar(files: PathFile[]): Blob {
  return new Blob([
    ...files.flatMap(({ path, file }) => [...headersOf(path, file.size), file, padding(file.size)]),
    ZEROS,
  ]);
}
