import type { DumpRow } from "@/lib/console/review/list-dumps";
import type { FileRow } from "@/lib/console/review/list-files";
import { containerNamed } from "@/lib/dump/containers/containers";
import type { TypedBy } from "@/lib/extraction/pipeline/recorders/records";
import { contentLabel } from "@/lib/inventory/contents";
import { contentInWords } from "@/lib/inventory/library-content";
import { fileNameOf } from "@/lib/words";

const TYPED_BY: Record<TypedBy, string> = {
  text: "Detected from its text",
  place: "Guessed from its folder",
  reference: "Guessed from how it is used",
  hand: "Set by hand",
};

function dumpInWords({ format, encoding, records, settings }: DumpRow): [string, string] {
  const content = contentInWords(settings);
  if (containerNamed(format)) return [`${format.toUpperCase()}: ${content}`, encoding];
  const banner = settings.banner.replace(/^ +/, (blanks) => "␣".repeat(blanks.length));
  return [
    `${format === "banner" ? "Dump" : format.toUpperCase()}: ${content}`,
    `\`${banner}\`, margin ${settings.leftMargin}, length ${settings.lineMaxLength}, ${encoding}, ${records}`,
  ];
}

/** How a file was read, the details of that, and why so. */
export function fileInWords({ kind, dump, detail, typedBy, path, delivered, doubt }: FileRow): {
  how: string;
  details?: string;
  why: string;
} {
  if (dump) {
    const [how, details] = dumpInWords(dump);
    return {
      how,
      details,
      why: dump.detected ? "Detected" : dump.library ? `Library ${dump.library}` : "Own settings",
    };
  }
  const details = path === delivered ? undefined : `as ${fileNameOf(path)}`;
  if (kind === "source")
    return { how: contentLabel(detail ?? ""), details, why: typedBy ? TYPED_BY[typedBy] : "Its extension" };
  if (kind === "excluded") return { how: "Excluded", why: detail ?? "" };
  return {
    how: "Carried over",
    details: details ?? "copied as it is",
    why: doubt === "unread" ? "Not read" : doubt === "unrecognised" ? "Not recognised" : "No mainframe source",
  };
}
