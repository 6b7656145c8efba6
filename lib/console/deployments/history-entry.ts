import type { ExtractedVersion } from "@/lib/console/versions/version";
import type { Entry } from "@/lib/store/git/history";
import { counted } from "@/lib/words";

export function historyEntryOf({ id, name, date, createdAt, decision, content }: ExtractedVersion): Entry {
  const { by = "PDS Console", at = createdAt, comment = "" } = decision ?? {};
  const { members, lines, carried, severities } = content.summary;
  const counts = [
    counted(members, "member"),
    counted(lines, "line"),
    counted(carried, "other file"),
    counted(severities.error, "error"),
    counted(severities.warning, "warning"),
  ];
  const facts = `The source of ${date}, accepted by ${by}.\n${counts.join(", ")}.`;
  return {
    version: `${id} ${createdAt.toISOString()}`,
    tag: name,
    author: by,
    at,
    message: [name, comment, facts].filter(Boolean).join("\n\n"),
  };
}
