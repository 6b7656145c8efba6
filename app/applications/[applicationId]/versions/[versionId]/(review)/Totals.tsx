import Box from "@mui/material/Box";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { Figure } from "@/components/shell/Figure";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { grouped } from "@/lib/words";

export function Totals({ version }: { version: ExtractedVersion }): ReactNode {
  const { members, lines, dumps, carried, excluded } = version.content.summary;
  return (
    <Box sx={{ display: "flex", flexWrap: "wrap", gap: 2, mb: 2 }}>
      <Figure label="Members" value={grouped(members)} href={versionHref(version, "members")} />
      <Figure label="Lines" value={grouped(lines)} />
      <Figure label="Dumps" value={grouped(dumps)} href={versionHref(version, "files", { show: "dump" })} />
      <Figure
        label="Carried over"
        value={grouped(carried)}
        href={versionHref(version, "files", { show: "carried" })}
        note="Copied as is"
      />
      <Figure
        label="Excluded"
        value={grouped(excluded)}
        href={versionHref(version, "files", { show: "excluded" })}
        note="Not in the result"
      />
    </Box>
  );
}
