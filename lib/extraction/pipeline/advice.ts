/** What to tell the user about a file that gave no members. */

import { containerNamed } from "@/lib/dump/containers/containers";
import { isTranslatedXmit } from "@/lib/dump/containers/xmit/xmit";
import { type Detection, detectDump } from "@/lib/dump/detection/detect";
import { firstLines } from "@/lib/dump/detection/first-lines";
import { looksBinary } from "@/lib/dump/encodings/sniff-encoding";
import type { Sample } from "@/lib/dump/layout";
import { sniffRecordForm } from "@/lib/dump/records/record-form";
import type { DumpSettings } from "@/lib/extraction/settings/settings";
import { CARRIED_OVER, type Remark, remark } from "@/lib/findings";
import { contentLabel } from "@/lib/inventory/contents";
import { quoted } from "@/lib/words";

export const TRANSLATED_XMIT =
  "It is an XMIT file that was transferred as text, which ruins it. Ask for it to be transferred in binary.";

export function settingsInWords({ format, settings }: Detection): string {
  const content = `library content ${contentLabel(settings.libraryContent)}`;
  if (containerNamed(format)) return content;
  return `banner prefix ${quoted(settings.banner)}, left margin ${settings.leftMargin}, line maxLength ${settings.lineMaxLength} and ${content}`;
}

function adviceOn(sample: Sample, settings: DumpSettings, text: boolean): string {
  if (isTranslatedXmit(sample.head)) return TRANSLATED_XMIT;
  const found = detectDump(sample);
  if (!found)
    return text
      ? "Set the banner prefix to the text that stands before each member's name."
      : "Check that it is a dump, and how it was transferred.";
  const reading =
    settings.encoding === "auto" && settings.recordLength === "auto"
      ? ""
      : `, with encoding and record length at auto (${found.encoding}, ${found.records})`;
  return `${found.sure ? "These settings would read it" : "These settings may read it"}: ${settingsInWords(found)}${reading}.`;
}

/** Says why a dump gave no member, and what would read it. */
export function explainNoBanner(sample: Sample, settings: DumpSettings): Remark {
  const { head, whole, size, records } = sample;
  const form = sniffRecordForm(head, { ...settings, banners: [], size, records });
  const binary =
    ["lines", "fixed"].includes(form.framing.kind) && !form.encoding.startsWith("utf-16") && looksBinary(head);
  const lines = binary ? [] : firstLines(head, form, whole);
  const index = lines.findIndex((line) => line.trim() !== "");
  const start =
    index >= 0
      ? `Line ${index + 1} reads ${quoted(lines[index] ?? "")}.`
      : binary
        ? "It is binary, not text."
        : "It holds no text.";
  const advice =
    index < 0 && !binary
      ? "If it answers a request for members, none of them was found. Otherwise check how it was transferred."
      : adviceOn(sample, settings, index >= 0);
  const message = `No line starts with ${quoted(settings.banner)}, so the file was carried over unchanged. ${start} ${advice}`;
  return remark("NO_BANNER", message, index < 0 ? {} : { line: index + 1 });
}

export function explainUnrecognised(found: Detection): Remark {
  if (found.fault && found.members.length === 0)
    return remark("UNRECOGNISED_DUMP", `It is a dump (${found.label}). ${found.fault} ${CARRIED_OVER}`);
  const message = `It is a dump (${found.label}, ${found.encoding}), but no library has its extension, so it was carried over unsplit. Turn detection on, or add a library with ${settingsInWords(found)}.`;
  return remark("UNRECOGNISED_DUMP", message);
}

export function explainNamedAsSource(found: Detection): Remark {
  const message = `It starts like a dump (${found.label}, ${found.encoding}), but its extension marks it as one source file, so it was not split. If it is a dump, give it settings of its own: ${settingsInWords(found)}.`;
  return remark("UNRECOGNISED_DUMP", message);
}
