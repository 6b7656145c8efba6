import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { Remark } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";
import { memberNameOf } from "./names/file-names";
import type { TypedBy } from "./recorders/records";
import type { DeliveredFile, Run } from "./run";

/** What becomes of a file that is no dump. */
export interface Placing {
  /** Where it goes, if not where it came from. */
  path?: string;
  /** For mainframe source, which is listed as a member. */
  content?: Content;
  typedBy?: TypedBy | undefined;
  unrecognised?: boolean;
  notes?: Remark[];
}

/** Reports a loose file that has been written. */
export function recordFile(
  { recorder }: Run,
  file: DeliveredFile,
  placing: Placing,
  stored: StoredFile,
  lines: number,
): void {
  const { content, typedBy, unrecognised, notes = [] } = placing;
  const { path, bytes } = stored;
  const delivered = path === file.path ? undefined : file.path;
  if (!content) {
    recorder.carried({ path, bytes, ...(unrecognised && { unrecognised }), delivered }, stored);
    for (const each of notes) recorder.finding({ ...each, path });
    return;
  }
  const name = memberNameOf(file.path);
  const findings = notes.map((each) => ({ ...each, path, member: name, memberPath: path }));

  recorder.member({ name, path, content, lines, bytes, aliases: [], dump: null, typedBy, delivered }, stored, findings);
}
