import { Readable } from "node:stream";
import { csvDownload } from "@/lib/console/downloads/csv";
import type { Download } from "@/lib/console/downloads/download";
import { recordDownload } from "@/lib/console/downloads/download";
import { currentLibraries } from "@/lib/console/libraries/library-rows";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { VersionKey } from "@/lib/console/versions/version";
import { type PunchJob, writePunchJob } from "@/lib/inventory/references/punch-job";
import { KINDS, type Named } from "@/lib/inventory/references/reference";
import { isMemberName } from "@/lib/inventory/references/short-names";
import { getCompleteness } from "./get-completeness";
import { usesOf } from "./list-uses";

/** A spreadsheet's cell holds 32,767 characters. */
const USES_IN_A_CELL = 100;

export async function punchJobFor(missing: Named[]): Promise<PunchJob> {
  return writePunchJob(missing, await currentLibraries());
}

/** What to send to the mainframe team: the list of what is missing, or the job that punches it. */
export async function downloadRequest({ format, ...key }: VersionKey & { format: "csv" | "jcl" }): Promise<Download> {
  const version = await getExtractedVersion(key);
  const { missing } = await getCompleteness(version);
  const name = await recordDownload(version, ` missing.${format}`);
  if (format === "jcl")
    return {
      name,
      type: "text/plain; charset=utf-8",
      body: Readable.from([Buffer.from((await punchJobFor(missing)).text)]),
    };
  async function* rows(): AsyncGenerator<unknown[]> {
    for (const need of missing) {
      const uses = await usesOf(version.content.extractionId, need, false, USES_IN_A_CELL);
      yield [
        KINDS[need.kind].label,
        need.name,
        need.users,
        isMemberName(need.name) ? "yes" : "no",
        uses.map(({ path, line }) => `${path}:${line}`).join(", "),
      ];
    }
  }
  return csvDownload(name, ["Kind", "Name", "Members that need it", "Valid member name", "First uses"], rows());
}
