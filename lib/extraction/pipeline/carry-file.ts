import type { StoredFile } from "@/lib/extraction/outputs/output";
import { type Remark, remark } from "@/lib/findings";
import { countByte } from "@/lib/inventory/cards-kernel";
import { type Content, sourceContentOf } from "@/lib/inventory/contents";
import { archiveKind, hasArchiveName } from "@/lib/sources/archive-kind";
import { fileNameOf } from "@/lib/words";
import { splitExtension } from "./names/file-names";
import { claimPath, type DeliveredFile, type Run } from "./run";

const LF = 0x0a;
const CR = 0x0d;

/** Counts lines that end in LF, CRLF or CR, across chunks. */
class LineCount {
  private feeds = 0;
  private returns = 0;
  private unfinished = false;

  add(chunk: Uint8Array): void {
    this.feeds += countByte(chunk, LF);
    if (this.feeds === 0) this.returns += countByte(chunk, CR);
    // Zeros are the other half of UTF-16's line ends, and 0x1A marks the end of a file.
    const last = chunk.findLast((byte) => byte !== 0 && byte !== 0x1a);
    if (last !== undefined) this.unfinished = last !== LF && last !== CR;
  }

  get total(): number {
    return (this.feeds || this.returns) + Number(this.unfinished);
  }
}

/** Lists a loose file as a member. */
export function recordSourceFile(
  { recorder }: Run,
  file: DeliveredFile,
  { content, stored, lines }: { content: Content; stored: StoredFile; lines: number },
  remarks: Remark[],
): void {
  const { path, bytes } = stored;
  const [name] = splitExtension(fileNameOf(file.path));
  const findings = remarks.map((each) => ({ ...each, path, member: name, memberPath: path }));
  recorder.member({ name, path, content, lines, bytes, aliases: [], dump: null }, stored, findings);
}

/** Copies a file that is not a dump, byte for byte. Mainframe source is listed as a member. */
export async function carryFile(run: Run, file: DeliveredFile, notes: Remark[] = []): Promise<void> {
  const { recorder } = run;
  const { path, findings } = claimPath(run, file.path, "file");
  const content = sourceContentOf(file.path);
  const lines = new LineCount();
  const copy = run.output.create(path, content);
  for await (const chunk of file.chunks) {
    copy.write(chunk);
    if (content) lines.add(chunk);
  }
  const stored = copy.close();
  if (content) {
    recordSourceFile(run, file, { content, stored, lines: lines.total }, findings);
    return;
  }
  recorder.carried({ path, bytes: stored.bytes }, stored);
  const kind = archiveKind(file.head);
  if (hasArchiveName(file.path) || (kind && kind !== "zip")) {
    const message =
      "It is an archive, and was carried over unopened. If it holds source, unpack it and deliver its files.";
    findings.push({ ...remark("NESTED_ARCHIVE", message), path });
  }
  for (const each of [...findings, ...notes]) recorder.finding({ ...each, path });
}
