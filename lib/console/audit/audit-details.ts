import { isDeepStrictEqual } from "node:util";
import { contentLabel } from "@/lib/inventory/contents";
import { firstNames } from "@/lib/words";
import { storedFields } from "./stored-fields";

type Fields = Record<string, unknown>;

/** Only the keys whose own words are not those of the screens. */
const LABELS = new Map([
  ["banner", "Banner prefix"],
  ["lineMaxLength", "Line maxLength"],
  ["memberExtension", "Member file extension"],
  ["dumps", "File settings"],
  ["exclude", "Exclusions"],
  ["omitted", "Omitted projects"],
  ["auto", "Detection"],
]);

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function labelOf(key: string): string {
  const words = key.replace(/(?<=[a-z\d])(?=[A-Z])|[_-]/g, " ").toLowerCase();
  return LABELS.get(key) ?? words.charAt(0).toUpperCase() + words.slice(1);
}

function inWords(value: unknown, key = ""): string {
  if (value == null || value === "") return "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return firstNames(value.map((each) => inWords(each))) || "none";
  if (isFields(value)) return `(${fieldLines(undefined, value).join(", ")})`;
  if (key === "libraryContent" || key === "content") return contentLabel(String(value));
  // A banner's leading blanks count.
  return String(value).replace(/^ +/, (blanks) => "␣".repeat(blanks.length));
}

/** An entry of a list is known by its first field, as a file's settings are by its path. */
const nameOf = (entry: unknown): string => inWords(isFields(entry) ? Object.values(entry)[0] : entry);

function restOf(entry: unknown): string {
  const rest = isFields(entry) ? Object.entries(entry).slice(1) : [];
  return rest.length > 0 ? ` ${inWords(Object.fromEntries(rest))}` : "";
}

function listLines(label: string, before: unknown[], after: unknown[]): string[] {
  const lacking = (list: unknown[], other: unknown[]): unknown[] => {
    const known = new Set(other.map((each) => JSON.stringify(each)));
    return list.filter((each) => !known.has(JSON.stringify(each)));
  };
  const [gone, come] = [lacking(before, after), lacking(after, before)];
  const lines = come.map((entry) => {
    const at = gone.findIndex((each) => nameOf(each) === nameOf(entry));
    const [old] = at < 0 ? [] : gone.splice(at, 1);
    return isFields(old) && isFields(entry)
      ? `${label}: changed ${nameOf(entry)} (${fieldLines(old, entry).join(", ")})`
      : `${label}: added ${nameOf(entry)}${restOf(entry)}`;
  });
  if (gone.length > 0) lines.push(`${label}: removed ${firstNames(gone.map(nameOf))}`);
  return lines.length > 0 ? lines : [`${label}: put in another order`];
}

function fieldLines(before: Fields | undefined, after: Fields | undefined): string[] {
  if (!before || !after)
    return Object.entries(before ?? after ?? {}).map(([key, value]) => `${labelOf(key)}: ${inWords(value, key)}`);
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const [old, now] = [before[key], after[key]];
    if (isDeepStrictEqual(old, now)) return [];
    if (Array.isArray(now) && Array.isArray(old ?? [])) return listLines(labelOf(key), (old ?? []) as unknown[], now);
    return [`${labelOf(key)}: ${inWords(old, key)} → ${inWords(now, key)}`];
  });
}

/** What an event stored, a line for each thing. It goes by the values' shapes, so a new action or key needs no entry here. */
export function auditDetails({ before, after }: { before: string | null; after: string | null }): string[] {
  const [old, now] = [before, after].map((text) => (text === null ? undefined : storedFields(text)));
  if ((before === null || old) && (after === null || now)) return fieldLines(old, now);
  if (before === null) return [after ?? ""];
  const oneLine = (text: string): string => text.replaceAll("\n", ", ");
  return [after === null ? `Was: ${oneLine(before)}` : `${oneLine(before)} → ${oneLine(after)}`];
}
