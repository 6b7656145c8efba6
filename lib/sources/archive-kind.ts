const SIGNATURES = [
  { kind: "zip", at: 0, bytes: "PK\x03\x04" },
  { kind: "zip", at: 0, bytes: "PK\x05\x06" },
  { kind: "zip", at: 0, bytes: "PK\x07\x08" },
  { kind: "gzip", at: 0, bytes: "\x1f\x8b\x08" },
  { kind: "tar", at: 257, bytes: "ustar\x00" },
  { kind: "tar", at: 257, bytes: "ustar  \x00" },
  { kind: "7z", at: 0, bytes: "7z\xbc\xaf\x27\x1c" },
  { kind: "RAR", at: 0, bytes: "Rar!\x1a\x07" },
  { kind: "xz", at: 0, bytes: "\xfd7zXZ\x00" },
  { kind: "bzip2", at: 4, bytes: "1AY&SY" },
  { kind: "zstd", at: 0, bytes: "\x28\xb5\x2f\xfd" },
  { kind: "compress", at: 0, bytes: "\x1f\x9d" },
] as const;

export type ArchiveKind = (typeof SIGNATURES)[number]["kind"];

const TAR_HEADER = 512;
const CHECKSUM = 148;

/** A version 7 tar, which z/OS writes by default, has no signature. Its header's checksum counts its own field as blanks. */
function isOldTar(head: Uint8Array): boolean {
  // Its last bytes are zeros, which text does not have.
  if (head.length < TAR_HEADER || !head.subarray(0, TAR_HEADER).includes(0)) return false;
  const field = /^ *([0-7]{3,7})[ \0]+$/.exec(String.fromCharCode(...head.subarray(CHECKSUM, CHECKSUM + 8)))?.[1];
  if (!field) return false;
  const sum = head
    .subarray(0, TAR_HEADER)
    .reduce((all, byte, at) => all + (at >= CHECKSUM && at < CHECKSUM + 8 ? 0x20 : byte), 0);
  return sum === Number.parseInt(field, 8);
}

/** The kind of archive that a file is, from its first 512 bytes. */
export function archiveKind(head: Uint8Array): ArchiveKind | undefined {
  const signed = SIGNATURES.find(
    ({ at, bytes }) =>
      head[at] === bytes.charCodeAt(0) && [...bytes].every((byte, index) => head[at + index] === byte.charCodeAt(0)),
  );
  return signed?.kind ?? (isOldTar(head) ? "tar" : undefined);
}

/** Whether a name promises an archive. JAR and Office files are ZIPs too, but nobody delivers source in them. */
export function hasArchiveName(path: string): boolean {
  return /\.(zip|tar|tgz|gz|7z|rar|xz|bz2|zst|z|pax|trs)$/i.test(path);
}
