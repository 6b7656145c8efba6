import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactNode } from "react";
import * as z from "zod";
import { versionHref } from "@/components/addresses";
import { Figure } from "@/components/shell/Figure";
import { Section } from "@/components/shell/Section";
import { findCompleteness } from "@/lib/console/completeness/get-completeness";
import { listNeeds, listUnresolved, needListSchema } from "@/lib/console/completeness/list-uses";
import { choicesFor } from "@/lib/console/extractions/choices-for";
import { listSchema, pageOfAll } from "@/lib/console/lists";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { librariesToOrder } from "@/lib/inventory/references/choices";
import {
  blindSpots,
  type Completeness,
  completenessInWords,
  completeShare,
} from "@/lib/inventory/references/completeness";
import { SCANNERS } from "@/lib/inventory/references/inventory";
import { fileNameOf, grouped } from "@/lib/words";
import { extractedPage } from "../../version-page";
import { CheckAgainButton, CheckNote } from "./CheckNote";
import { CoverageTable } from "./CoverageTable";
import { GroupsTable } from "./GroupsTable";
import { NeedsTable } from "./NeedsTable";
import { Request } from "./Request";
import { Resolutions } from "./Resolutions";
import { SearchOrderButton } from "./SearchOrderButton";

const VIEWS = {
  missing: {
    label: "Missing",
    note: "Needed by the source, but not sent. What blocks the most programs and jobs comes first.",
  },
  supplied: {
    label: "Supplied by others",
    note: "Not expected in a delivery: IBM's, a vendor's, or marked as external.",
    empty: "No such name is referred to.",
  },
  unresolved: {
    label: "Unresolved",
    note: "The source does not show all the values of these variables and symbols. If you know them, resolve them.",
    empty: "Every reference names its target.",
  },
  namesakes: {
    label: "Same name",
    note: "Members of one type and name in several libraries.",
    empty: "Every name stands once.",
  },
  duplicateProgramIds: {
    label: "Same PROGRAM-ID",
    note: "Programs that declare one name.",
    empty: "Every PROGRAM-ID stands once.",
  },
  unusedCopybooks: {
    label: "Unused copybooks",
    note: "No member copies them. A program may be missing.",
    empty: "Every copybook is used.",
  },
  coverage: {
    label: "Scanned",
    note: "The members that were looked through for references. Other text is no source, and is read only where a step takes it as control cards.",
    empty: "There is no member.",
  },
};
type View = keyof typeof VIEWS;

const VIEW_IDS = Object.keys(VIEWS) as View[];
const viewSchema = z.enum(VIEW_IDS).catch("missing");

async function tableOf(
  view: View,
  version: ExtractedVersion,
  completeness: Completeness,
  query: unknown,
): Promise<ReactNode> {
  const { label } = VIEWS[view];
  const empty = view === "missing" ? completenessInWords(completeness) : VIEWS[view].empty;
  if (view === "coverage") return <CoverageTable label={label} empty={empty} coverage={completeness.coverage} />;
  if (view === "missing" || view === "supplied" || view === "unresolved") {
    const list = view === "unresolved" ? listUnresolved : listNeeds;
    const needs = await list(version.content.extractionId, completeness[view], needListSchema.parse(query));
    return <NeedsTable version={version} view={view} label={label} empty={empty} needs={needs} />;
  }
  const groups =
    view === "unusedCopybooks"
      ? completeness[view].map((path) => ({ name: fileNameOf(path), paths: [path] }))
      : completeness[view];
  return (
    <GroupsTable
      version={version}
      label={label}
      empty={empty}
      groups={await pageOfAll(listSchema(["name"]).parse(query), groups, ({ name }) => name)}
    />
  );
}

function figureOf(view: View, completeness: Completeness): string {
  if (view === "missing" && completeness.verdict === "unknown") return "Not known";
  if (view !== "coverage") return grouped(completeness[view].length);
  const scanned = completeness.coverage.reduce((sum, each) => sum + each.scanned, 0);
  const rest = completeness.coverage.reduce((sum, each) => sum + each.notScanned, 0);
  return rest > 0 ? `${grouped(scanned)} of ${grouped(scanned + rest)}` : grouped(scanned);
}

export default extractedPage(async (version, query) => {
  const completeness = await findCompleteness(version);
  const lacking = !completeness ? "none" : completeness.scanners < SCANNERS ? "earlier" : undefined;
  const note = <CheckNote versionId={version.id} check={version.check} lacking={lacking} />;
  if (!completeness) return note;
  const { missing, programs, completePrograms } = completeness;
  const view = viewSchema.parse(query.view);
  const share =
    programs > 0 &&
    `${completeShare(completeness)} of the programs that were scanned have all their copybooks: ${grouped(completePrograms)} of ${grouped(programs)}.`;
  const { resolutions, searchOrder } = await choicesFor(version.id);
  const libraries = view === "namesakes" ? librariesToOrder(completeness.namesakes, searchOrder) : [];
  const asking = view === "missing" && missing.length > 0;
  const actions = (
    <>
      {libraries.length > 1 && <SearchOrderButton versionId={version.id} libraries={libraries} />}
      {view === "coverage" && !lacking && <CheckAgainButton versionId={version.id} />}
      {asking && (
        <Button component="a" variant="outlined" href="#request">
          Ask for them
        </Button>
      )}
      <Button href={versionHref(version, "completeness/map")}>Map</Button>
    </>
  );
  return (
    <>
      {note}
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1.5, mb: 2 }}>
        {VIEW_IDS.map((each) => (
          <Figure
            key={each}
            label={VIEWS[each].label}
            value={figureOf(each, completeness)}
            href={versionHref(version, "completeness", { view: each })}
            selected={each === view}
          />
        ))}
      </Box>
      {asking && !lacking && blindSpots(completeness).length > 0 && (
        <Alert severity="info" role="note" sx={{ mb: 2 }}>
          {completenessInWords(completeness)}
        </Alert>
      )}
      <Section
        title={VIEWS[view].label}
        note={`${VIEWS[view].note} ${(view === "missing" && share) || ""}`}
        actions={actions}
      >
        {await tableOf(view, version, completeness, query)}
      </Section>
      {asking && <Request version={version} missing={missing} />}
      {view === "unresolved" && <Resolutions versionId={version.id} resolutions={resolutions} />}
    </>
  );
});
