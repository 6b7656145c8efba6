import { DumpSplitter } from "@/lib/dump/split-dump";
import { XMIT } from "@/lib/dump/xmit/open-xmit";
import type { OutputFile } from "@/lib/extraction/outputs/output";
import type { ChosenSettings } from "@/lib/extraction/settings/plan";
import type { Remark } from "@/lib/findings";
import { explainNoBanner } from "./advice";
import { MemberFiles } from "./member-files";
import { claimPath, type DeliveredFile, type Run } from "./run";

/** Turns a dump into a folder of members. One that yields none is carried over as it is. */
export async function extractDump(
  run: Run,
  file: DeliveredFile,
  chosen: ChosenSettings,
  notes: Remark[] = [],
): Promise<void> {
  const { output, recorder } = run;
  const { settings } = chosen;
  const { path, findings } = claimPath(run, file.path, "folder");

  // An archive cannot be read twice, so the dump itself is copied until its first member shows.
  let copy: OutputFile | undefined;
  let splitting = false;
  const members = new MemberFiles(run, path, chosen, () => {
    if (copy) output.removeLast(copy.close());
    copy = undefined;
    splitting = true;
  });
  const splitter = new DumpSplitter(settings, members, file.size);
  for await (const chunk of file.chunks) {
    splitter.push(chunk);
    if (splitting || file.whole) continue;
    copy ??= output.create(path);
    copy.write(chunk);
  }
  const { banners, damaged, remarks, ...form } = splitter.end();

  if (!splitting && (banners === 0 || damaged)) {
    copy ??= output.create(path);
    if (file.whole) copy.write(file.head);
    const stored = copy.close();
    run.paths.markFile(path);
    recorder.carried({ path, bytes: stored.bytes }, stored);
  } else if (copy) {
    output.removeLast(copy.close());
  }
  // Without a banner every line is outside a member, which says nothing more.
  const told = banners === 0 && !damaged && form.format !== XMIT.id ? [explainNoBanner(file, settings)] : remarks;
  for (const each of [...findings, ...notes, ...told]) recorder.finding({ ...each, path });
  recorder.dump({ path, ...form, members: members.written, ...chosen });
}
