import { basename } from "node:path";
import { containerNamed } from "@/lib/dump/containers/containers";
import { isTranslatedXmit } from "@/lib/dump/containers/xmit/xmit";
import { type Detection, detectDump } from "@/lib/dump/detection/detect";
import { HEAD_BYTES } from "@/lib/dump/layout";
import { PdsError } from "@/lib/errors";
import { TRANSLATED_XMIT } from "@/lib/extraction/pipeline/advice";
import { contentLabel, sourceContentOf } from "@/lib/inventory/contents";
import { archiveKind } from "@/lib/sources/archive-kind";
import { readSample } from "@/lib/sources/read-sample";
import { printable } from "@/lib/words";
import { type PlanOptions, readingFromOptions } from "./plan-options";
import { printJson } from "./terminal";

function flagsFor({ format, settings }: Detection): string {
  const { libraryContent, banner, leftMargin, lineMaxLength, encoding, recordLength } = settings;
  const flags = [format === "tape" ? "--auto" : `--content ${libraryContent}`];
  if (!containerNamed(format))
    flags.push(
      `--banner='${banner.replaceAll("'", "'\\''")}' --left-margin ${leftMargin} --line-max-length ${lineMaxLength}`,
    );
  if (encoding !== "auto") flags.push(`--encoding ${encoding}`);
  if (recordLength !== "auto") flags.push(`--record-length ${recordLength}`);
  return flags.join(" ");
}

function describe(file: string, found: Detection): string[] {
  const { settings, reasons, members } = found;
  const lines = containerNamed(found.format)
    ? []
    : [
        ["Banner prefix", `"${settings.banner}"`, reasons.banner],
        ["Left margin", settings.leftMargin, reasons.leftMargin],
        ["Line maxLength", settings.lineMaxLength, reasons.lineMaxLength],
      ];
  const rows = [
    ["Format", found.label, reasons.format],
    ["Encoding", found.encoding, reasons.encoding],
    ["Records", found.records, reasons.records],
    ...lines,
    ["Library content", contentLabel(settings.libraryContent), reasons.libraryContent],
  ];
  return [
    found.sure ? `${file} is a dump.` : `${file} may be a dump, but that is not sure. --auto would not split it.`,
    "",
    ...rows.map(([name, value, reason]) => `  ${String(name).padEnd(17)}${String(value).padEnd(21)} ${reason}`),
    "",
    ...(members.length > 0
      ? [`First members: ${members.slice(0, 8).join(", ")}${members.length > 8 ? ", …" : ""}`]
      : []),
    ...(found.fault ? [found.fault] : []),
    ...(found.fault && members.length === 0 ? [] : [`Options for extract: ${flagsFor(found)}`]),
  ];
}

export async function inspect(file: string, options: PlanOptions & { json?: boolean }): Promise<void> {
  const reading = readingFromOptions(options);
  const sample = await readSample(file, HEAD_BYTES);
  if (archiveKind(sample.head))
    throw new PdsError(
      "UNSUPPORTED_ARCHIVE",
      `${file} is an archive, and inspect reads one dump. Unpack it, or use extract --auto on it.`,
    );
  const detected = detectDump(sample, reading);
  const source = sourceContentOf(basename(file));
  const found = detected && { ...detected, sure: detected.sure && !source };
  if (found && source) found.reasons.format += ` Its extension marks it as ${contentLabel(source)}.`;
  const reason = isTranslatedXmit(sample.head)
    ? TRANSLATED_XMIT
    : "No known or repeated banner stands in its first part. If it is a dump, name its banner with extract --banner.";
  const result = found ? { dump: true, ...found } : { dump: false, sure: false, format: null, reason };
  if (options.json) printJson({ path: file, ...result });
  else
    console.log(
      (found ? describe(file, found) : [`${file} does not look like a dump. ${reason}`]).map(printable).join("\n"),
    );
  process.exitCode = found ? 0 : 1;
}
