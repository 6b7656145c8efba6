/** The library decodes each header. Its parser is not used, since it loses names that are not UTF-8, and the keys of sparse files. */
import { Header } from "tar/header";
import { causeOf, PdsError } from "@/lib/errors";
import { Meter } from "@/lib/limits";
import { ByteStream } from "./byte-stream";
import { damagedArchive, type Entry, entryPath, type Source } from "./entry";
import { nameText } from "./name-text";
import { BLOCK, sparseChunks } from "./tar-sparse";

const FILES = ["File", "OldFile", "ContiguousFile"];
const FOLDERS = ["Directory", "GNUDumpDir"];
const LINKS = ["Link", "SymbolicLink", "CharacterDevice", "BlockDevice", "FIFO"];
const LONG_NAMES = ["NextFileHasLongPath", "OldGnuLongPath"];
const EXTENDED = ["ExtendedHeader", "OldExtendedHeader"];
const PASSED_OVER = ["GlobalExtendedHeader", "NextFileHasLongLinkpath"];
const LONGEST_EXTENSION = 1024 * 1024;

/** What the entries before a file say about it. The values are bytes, as Latin-1. */
type Extensions = Map<string, string>;

const upToZero = (bytes: Buffer): string => bytes.toString("latin1").split("\0", 1)[0] ?? "";

/** Records of the form `LENGTH key=value` and a line feed. */
function readPax(bytes: Buffer, extensions: Extensions): void {
  const text = bytes.toString("latin1");
  for (let at = 0; at < text.length && text[at] !== "\0"; ) {
    const length = Number.parseInt(text.slice(at, at + 12), 10);
    const [, key, value = ""] = /^\d+ ([^=]+)=(.*)\n$/s.exec(text.slice(at, at + length)) ?? [];
    if (!key) throw new Error("an extended header cannot be read");
    extensions.set(key, value);
    at += length;
  }
}

function nameIn(block: Buffer, extensions: Extensions): string {
  const prefix = block.toString("latin1", 257, 263) === "ustar\0" ? upToZero(block.subarray(345, 500)) : "";
  const own = (prefix ? `${prefix}/` : "") + upToZero(block.subarray(0, 100));
  const name = extensions.get("GNU.sparse.name") ?? extensions.get("path") ?? own;
  return nameText(Buffer.from(name, "latin1"), "windows-1252");
}

function sizeIn(text: string | number | undefined): number {
  const size = Number(text);
  if (!Number.isSafeInteger(size) || size < 0) throw new Error("a header gives no size");
  return size;
}

function unsupported(label: string, name: string, kind: string): PdsError {
  return new PdsError(
    "UNSUPPORTED_ARCHIVE",
    `${label}: "${name}" is a tar entry of the kind ${kind}, which is not supported, so nothing was extracted. Make the archive again with plain "tar czf".`,
  );
}

/** The next header, or nothing at the two blocks of zeros that end the archive. */
async function nextHeader(stream: ByteStream): Promise<{ block: Buffer; header: Header } | undefined> {
  for (let empty = 0; empty < 2; empty++) {
    const block = await stream.read(BLOCK);
    const header = new Header(block);
    if (header.nullBlock) continue;
    if (!header.cksumValid) throw new Error(`the header at offset ${stream.offset - BLOCK} fails its checksum`);
    return { block, header };
  }
  return undefined;
}

function contentOf(
  stream: ByteStream,
  stored: number,
  extensions: Extensions,
  label: string,
): Omit<Entry, "path" | "kind"> {
  const whole = extensions.get("GNU.sparse.realsize") ?? extensions.get("GNU.sparse.size");
  const size = sizeIn(whole ?? stored);
  const end = stream.offset + stored;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* whole === undefined
        ? stream.next(size)
        : sparseChunks(stream, end, size, extensions.get("GNU.sparse.map"));
    } catch (error) {
      throw damagedArchive(label, causeOf(error), error);
    }
  }
  return { size, chunks };
}

async function* entriesIn(stream: ByteStream, label: string): Source {
  const count = new Meter("PDS_MAX_ENTRIES");
  let extensions: Extensions = new Map();
  for (let next = await nextHeader(stream); next; next = await nextHeader(stream)) {
    const { type, size } = next.header;
    const extending = [...LONG_NAMES, ...EXTENDED, ...PASSED_OVER].includes(type);
    const stored = type === "Directory" ? 0 : sizeIn((extending ? undefined : extensions.get("size")) ?? size ?? 0);
    const end = stream.offset + Math.ceil(stored / BLOCK) * BLOCK;
    if (extending) {
      if (stored > LONGEST_EXTENSION || extensions.size > 1000) throw new Error("an extended header is too long");
      if (LONG_NAMES.includes(type)) extensions.set("path", upToZero(await stream.read(stored)));
      if (EXTENDED.includes(type)) readPax(await stream.read(stored), extensions);
    } else {
      count.add(1, label);
      const name = nameIn(next.block, extensions);
      if (extensions.has("GNU.sparse.offset")) throw unsupported(label, name, "SparseFile");
      if (![...FILES, ...FOLDERS, ...LINKS].includes(type)) throw unsupported(label, name, type);
      const path = entryPath(label, name);
      if (path !== "" && !FOLDERS.includes(type) && !name.endsWith("/"))
        yield { path, kind: FILES.includes(type) ? "file" : "link", ...contentOf(stream, stored, extensions, label) };
      extensions = new Map();
    }
    for await (const _ of stream.next(end - stream.offset));
  }
  // A compressed archive's checksum comes last.
  while ((await stream.some(2 ** 30)).length > 0);
}

/** The entries of an uncompressed tar stream. */
export async function* tarEntries(chunks: AsyncIterable<Uint8Array>, label: string): Source {
  const stream = new ByteStream(chunks);
  try {
    yield* entriesIn(stream, label);
  } catch (error) {
    throw damagedArchive(label, causeOf(error), error);
  } finally {
    await stream.close();
  }
}
