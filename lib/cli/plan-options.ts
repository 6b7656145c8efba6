import { readFileSync, statSync } from "node:fs";
import type { Reading } from "@/lib/dump/detection/detect";
import { causeOf, PdsError } from "@/lib/errors";
import { DEFAULT_DUMP_SETTINGS, PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { SETTING_READERS } from "@/lib/extraction/settings/setting-readers";
import type { DumpSettings } from "@/lib/extraction/settings/settings";
import type { SettingsFile } from "@/lib/extraction/settings/settings-file";

export interface PlanOptions {
  settings?: string;
  auto?: boolean;
  exclude?: string[];
  content?: string;
  banner?: string;
  leftMargin?: string;
  lineMaxLength?: string;
  memberExtension?: string;
  encoding?: string;
  recordLength?: string;
  keepTrailingBlanks?: boolean;
}

const LARGEST_SETTINGS_FILE = 16 * 1024 * 1024;

function flagOf(field: string): string {
  return field === "libraryContent" ? "--content" : `--${field.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

/** The settings that flags give, checked. */
function flagged(texts: Partial<Record<keyof typeof SETTING_READERS, string>>): Partial<DumpSettings> {
  const settings: Record<string, unknown> = {};
  const problems: string[] = [];
  for (const [field, text] of Object.entries(texts)) {
    if (text === undefined) continue;
    const read = SETTING_READERS[field as keyof typeof texts](text);
    if ("value" in read) settings[field] = read.value;
    else problems.push(`${flagOf(field)}: ${read.problem}.`);
  }
  if (problems.length > 0) throw new PdsError("USAGE", problems.join(" "));
  return settings;
}

async function readSettings(path: string | undefined): Promise<SettingsFile> {
  if (path === undefined) return { pdsLibraries: [PREDEFINED_LIBRARY], dumps: [] };
  let bytes: Uint8Array;
  try {
    if (statSync(path).size > LARGEST_SETTINGS_FILE) throw new Error("it is too large to be one");
    bytes = readFileSync(path);
  } catch (cause) {
    throw new PdsError("USAGE", `The settings file ${path} cannot be read: ${causeOf(cause)}. Check --settings.`, {
      cause,
    });
  }
  return (await import("@/lib/extraction/settings/settings-file")).parseSettingsFile(bytes, path);
}

/** The options that hold for every dump. */
export function readingFromOptions({ encoding, recordLength, keepTrailingBlanks }: PlanOptions): Reading {
  return { ...flagged({ encoding, recordLength }), ...(keepTrailingBlanks && { keepTrailingBlanks }) };
}

export async function planFromOptions(options: PlanOptions): Promise<ExtractionPlan> {
  const { content, banner, leftMargin, lineMaxLength, memberExtension } = options;
  const forOne = flagged({ libraryContent: content, banner, leftMargin, lineMaxLength, memberExtension });
  const forEvery = readingFromOptions(options);
  const { pdsLibraries, dumps } = await readSettings(options.settings);
  return {
    pdsLibraries: pdsLibraries.map((library) => ({ ...library, ...forEvery })),
    dumps: dumps.map((dump) => ({ ...dump, ...forEvery })),
    everyFile: Object.keys(forOne).length > 0 ? { ...DEFAULT_DUMP_SETTINGS, ...forOne, ...forEvery } : undefined,
    auto: options.auto,
    reading: forEvery,
    exclude: options.exclude ?? [],
  };
}
