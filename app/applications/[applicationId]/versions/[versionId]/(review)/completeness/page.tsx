import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import type { ReactNode } from "react";
import * as z from "zod";
import { versionHref } from "@/components/addresses";
import { EmptyState } from "@/components/shell/EmptyState";
import { Figure } from "@/components/shell/Figure";
import { Section } from "@/components/shell/Section";
import { findCompleteness } from "@/lib/console/completeness/get-completeness";
import { listNeeds, needListSchema } from "@/lib/console/completeness/list-uses";
import { listSchema, pageOfAll } from "@/lib/console/lists";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import {
  blindSpots,
  type Completeness,
  completenessInWords,
  completeShare,
} from "@/lib/inventory/references/completeness";
import { counted, fileNameOf, grouped } from "@/lib/words";
import { extractedPage } from "../../version-page";
import { GroupsTable } from "./GroupsTable";
import { NeedsTable } from "./NeedsTable";
import { Request } from "./Request";

const VIEWS = {
  missing: { label: "Missing", note: "Referred to, and not in the delivery." },
  supplied: {
    label: "Supplied by others",
    note: "Not expected in a delivery: IBM's, a vendor's, or marked as external.",
    empty: "No such name is referred to.",
  },
  unresolved: {
    label: "Unresolved",
    note: "Named through a variable or a symbol, so whether they are here is not known.",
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
  if (view === "missing" || view === "supplied" || view === "unresolved") {
    const needs = await listNeeds(version.content.extractionId, completeness[view], needListSchema.parse(query), {
      variable: view === "unresolved",
    });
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

export default extractedPage(async (version, query) => {
  const completeness = await findCompleteness(version);
  if (!completeness)
    return (
      <EmptyState
        title="No references are known"
        text="An earlier release extracted this version. Extract it again, or add a version."
      />
    );
  const { missing, programs, completePrograms } = completeness;
  const blind = blindSpots(completeness);
  const view = viewSchema.parse(query.view);
  const share =
    programs > 0 &&
    `${completeShare(completeness)} of the programs have all their copybooks: ${grouped(completePrograms)} of ${counted(programs, "program")}.`;
  return (
    <>
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 2, mb: 2 }}>
        {VIEW_IDS.map((each) => (
          <Figure
            key={each}
            label={VIEWS[each].label}
            value={
              each === "missing" && completeness.verdict === "unknown"
                ? "Not known"
                : grouped(completeness[each].length)
            }
            href={versionHref(version, "completeness", { view: each })}
            selected={each === view}
          />
        ))}
      </Box>
      {view === "missing" && missing.length > 0 && blind.length > 0 && (
        <Alert severity="info" role="note" sx={{ mb: 2 }}>
          {completenessInWords(completeness)}
        </Alert>
      )}
      <Section title={VIEWS[view].label} note={`${VIEWS[view].note} ${(view === "missing" && share) || ""}`}>
        {await tableOf(view, version, completeness, query)}
      </Section>
      {view === "missing" && missing.length > 0 && <Request version={version} missing={missing} />}
    </>
  );
});
