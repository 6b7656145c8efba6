import { needsDecoding } from "@/lib/dump/source-text";
import { type Remark, remark } from "@/lib/findings";
import { countByte } from "@/lib/inventory/cards-kernel";
import { archiveKind, hasArchiveName } from "@/lib/sources/archive-kind";
import { isOpened } from "@/lib/sources/open-archive";
import { readLines } from "./read-lines";
import type { Placing } from "./record-file";
import { recordFile } from "./record-file";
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

/** Counts the lines of a file that has to be decoded for that. */
function recordCount(run: Run, file: DeliveredFile): Pick<LineCount, "add" | "total"> {
  const lines = readLines(run, file, () => {});
  return {
    add: lines.push,
    get total() {
      return lines.end().lines;
    },
  };
}

function explainArchive({ plan }: Run, { path, head }: DeliveredFile): Remark[] {
  const kind = archiveKind(head);
  if (!hasArchiveName(path) && (!kind || kind === "zip")) return [];
  const advice = isOpened(kind) && !plan.auto ? "turn detection on" : "unpack it and deliver its files";
  return [remark("NESTED_ARCHIVE", `It is an archive, and was carried over unopened. If it holds source, ${advice}.`)];
}

/** Copies a file that is not a dump, byte for byte. */
export async function carryFile(run: Run, file: DeliveredFile, placing: Placing = {}): Promise<void> {
  const { content, notes = [] } = placing;
  const { path, findings } = claimPath(run, placing.path ?? file.path, "file");
  const lines = content && (needsDecoding(file.head) ? recordCount(run, file) : new LineCount());
  const copy = run.output.create(path, content);
  for await (const chunk of file.chunks) {
    copy.write(chunk);
    lines?.add(chunk);
  }
  const explained = content || notes.length > 0 || run.corrected(file.path);
  const told = [...findings, ...notes, ...(explained ? [] : explainArchive(run, file))];
  // V8 takes many times as long to spread an object and then add to it.
  recordFile(run, file, Object.assign({}, placing, { notes: told }), copy.close(), lines?.total ?? 0);
}
