import { detectDump, mayBeDump } from "@/lib/dump/detection/detect";
import { isTranslatedXmit } from "@/lib/dump/xmit/open-xmit";
import { settingsFor } from "@/lib/extraction/settings/plan";
import { remark } from "@/lib/findings";
import { isDclgen, sourceContentOf } from "@/lib/inventory/contents";
import { explainUnrecognised, settingsInWords, TRANSLATED_XMIT } from "./advice";
import { carryFile } from "./carry-file";
import { convertFile, isEbcdicText } from "./convert-file";
import { extractDump } from "./extract-dump";
import type { DeliveredFile, Run } from "./run";

/** Decides whether a file is split, converted or carried over, and does it. */
export function extractFile(run: Run, file: DeliveredFile): Promise<void> {
  const { plan } = run;
  const chosen = settingsFor(plan, file.path);
  if (chosen) return extractDump(run, file, chosen);
  const content = sourceContentOf(file.path);
  if (content || isDclgen(file.path))
    return isEbcdicText(file.head) ? convertFile(run, file, content) : carryFile(run, file);

  if (isTranslatedXmit(file.head))
    return carryFile(run, file, [remark("UNREADABLE_DUMP", TRANSLATED_XMIT, { severity: "warning" })]);
  const found = mayBeDump(file.head) ? detectDump(file, plan.reading) : undefined;
  if (!found?.sure) return carryFile(run, file);
  if (!plan.auto) return carryFile(run, file, [explainUnrecognised(found)]);
  const note = remark("DETECTED", `It was read as ${found.label}, with ${settingsInWords(found)}.`);
  return extractDump(run, file, { settings: found.settings, library: null, detected: true }, [note]);
}
