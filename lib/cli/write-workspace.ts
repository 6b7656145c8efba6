import { basename, resolve } from "node:path";
import type { Output } from "@/lib/extraction/outputs/output";
import type { Recorder } from "@/lib/extraction/pipeline/recorders/records";
import type { Report } from "@/lib/extraction/pipeline/recorders/report";
import type { TreeFile } from "@/lib/extraction/workspace/search-paths";
import { workspaceFor } from "@/lib/extraction/workspace/workspace";

function* filesIn({ members, carried }: Report): Generator<TreeFile & { bytes: number }> {
  let place = 0;
  for (const { path, bytes, ...member } of members) yield { path, bytes, place: place++, member };
  for (const { path, bytes } of carried) yield { path, bytes, place: place++ };
}

/** Returns the paths that it has added. */
export async function writeWorkspace(
  input: string,
  report: Report,
  output: Output,
  recorder: Recorder,
): Promise<string[]> {
  const name = basename(resolve(input)).replace(/(?<=.)\.(zip|tar|tgz|tar\.gz)$/i, "");
  const { added, findings } = await workspaceFor(filesIn(report), { name, searchOrder: [] });
  for (const each of added) {
    const bytes = "text" in each ? Buffer.from(each.text) : output.read(each.copyOf);
    const file = output.create(each.path);
    file.write(bytes);
    file.close();
  }
  for (const finding of findings) recorder.finding(finding);
  return added.map(({ path }) => path);
}
