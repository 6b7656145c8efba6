import { join } from "node:path";
import { FolderOutput } from "@/lib/extraction/outputs/folder-output";
import { extractDelivery } from "@/lib/extraction/pipeline/extract-delivery";
import { gatherReport } from "@/lib/extraction/pipeline/recorders/report";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { openSource } from "@/lib/sources/open-source";
import type { Files } from "./fixtures";
import { readTree, scratch } from "./scratch";

/** Runs the pipeline on a path, or on a folder with these files. `library` changes the predefined one. */
export async function extracted(input: Files | string, { library = {}, ...plan } = {}) {
  const out = join(scratch(), "out");
  const { report, recorder } = gatherReport();
  const discovery = await extractDelivery({
    sources: [openSource(typeof input === "string" ? input : scratch(input))],
    plan: { pdsLibraries: [{ ...PREDEFINED_LIBRARY, ...library }], dumps: [], exclude: [], ...plan },
    output: new FolderOutput(out),
    recorder,
  });
  return { ...report, ...discovery, out, files: readTree(out), codes: report.findings.map(({ code }) => code) };
}
