import { containerNamed, findContainer } from "@/lib/dump/containers/containers";
import { isJobLine } from "@/lib/dump/formats/sighting";
import { decodedLines, needsDecoding } from "@/lib/dump/source-text";
import { DumpSplitter } from "@/lib/dump/split-dump";
import type { OutputFile } from "@/lib/extraction/outputs/output";
import type { ChosenSettings } from "@/lib/extraction/settings/plan";
import type { Remark } from "@/lib/findings";
import { CARRIED_OVER, remark } from "@/lib/findings";
import { hasSourceExtension } from "@/lib/inventory/type-file";
import { Spool } from "@/lib/sources/spool";
import { explainNoBanner } from "./advice";
import { placeSource } from "./loose-file";
import { MemberFiles } from "./member-files";
import { claimPath, type DeliveredFile, type Run } from "./run";

/** Compressed data is pushed in pieces, so that no piece takes long however much it gives. */
const CONTAINER_PIECE = 4096;

/** Says whether the dump is a job that does other work besides loading its members. */
async function split(
  run: Run,
  file: DeliveredFile,
  chosen: ChosenSettings,
  notes: Remark[],
  spool?: Spool,
): Promise<boolean> {
  const { output, recorder } = run;
  const { settings } = chosen;
  const { path, findings } = claimPath(run, file.path, "folder");

  // An archive cannot be read twice, so the dump itself is copied until its first member shows.
  let copy: OutputFile | undefined;
  let splitting = false;
  const members = new MemberFiles(run, file.path, path, chosen, () => {
    if (copy) output.removeLast(copy.close());
    copy = undefined;
    splitting = true;
  });
  const splitter = new DumpSplitter({ ...settings, records: file.records, nested: run.plan.auto }, members, file.size);
  const piece = findContainer(file) ? CONTAINER_PIECE : Number.POSITIVE_INFINITY;
  for await (const chunk of file.chunks) {
    if (chunk.length <= piece) splitter.push(chunk);
    else
      for (let at = 0; at < chunk.length; at += piece) {
        splitter.push(chunk.subarray(at, at + piece));
        await run.pauseIfDue();
      }
    spool?.write(chunk);
    if (splitting || file.whole) continue;
    copy ??= output.create(path);
    copy.write(chunk);
  }
  const { banners, damaged, remarks, otherWork, ...form } = splitter.end();

  const carried = !splitting && (banners === 0 || damaged);
  if (carried) {
    copy ??= output.create(path);
    if (file.whole) copy.write(file.head);
    const stored = copy.close();
    run.paths.markFile(path);
    recorder.carried({ path, bytes: stored.bytes }, stored);
  } else if (copy) {
    output.removeLast(copy.close());
  }
  const withOutcome = (each: Remark): Remark =>
    carried && damaged && each.code === "UNREADABLE_DUMP"
      ? { ...each, message: `${each.message} ${CARRIED_OVER}` }
      : each;
  // Without a banner every line is outside a member, which says nothing more.
  const told =
    banners === 0 && !damaged && !containerNamed(form.format)
      ? [explainNoBanner(file, settings)]
      : remarks.map(withOutcome);
  for (const each of [...findings, ...notes, ...told]) recorder.finding({ ...each, path });
  const delivered = path === file.path ? undefined : file.path;
  const record = (): void => recorder.dump({ path, ...form, members: members.written, ...chosen, delivered });
  if (members.holds) run.undecided.afterwards(record);
  else record();
  return splitting && otherWork;
}

export function startsAsJob(file: DeliveredFile): boolean {
  const head = file.head.subarray(0, 4096);
  const lines =
    needsDecoding(head) || file.records
      ? decodedLines({ ...file, head, whole: false })
      : new TextDecoder().decode(head).split("\n");
  return isJobLine(lines.find((line) => line.trim() !== "") ?? "");
}

/** Turns a dump into a folder of members. One that yields none is carried over as it is. */
export async function extractDump(
  run: Run,
  file: DeliveredFile,
  chosen: ChosenSettings,
  notes: Remark[] = [],
): Promise<void> {
  // A job's other steps may follow its deck, and a file in an archive cannot be read twice.
  const spool = run.plan.auto && startsAsJob(file) ? new Spool(file.path) : undefined;
  try {
    if (!(await split(run, file, chosen, notes, spool)) || !spool) return;
    const message =
      "The job does other work besides loading its members, so it was kept whole too, beside their folder.";
    // The folder has the job's own name.
    const path = hasSourceExtension(file.path) ? `${file.path}.jcl` : undefined;
    await placeSource(run, { ...file, path: path ?? file.path, chunks: spool.chunks() }, "jcl-job", "text", [
      remark("JOB_KEPT", message),
    ]);
  } finally {
    spool?.close();
  }
}
