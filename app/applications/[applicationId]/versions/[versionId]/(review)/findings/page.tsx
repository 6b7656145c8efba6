import { findingListSchema, listFindings } from "@/lib/console/review/list-findings";
import { pendingChanges } from "@/lib/console/review/pending-changes";
import { extractedPage } from "../../version-page";
import { FindingsTable } from "./FindingsTable";

export default extractedPage(async (version, query) => {
  const findings = await listFindings(version.content.extractionId, findingListSchema.parse(query));
  const { mends } = await pendingChanges(version);
  return (
    <FindingsTable version={version} findings={findings} mended={findings.rows.filter(mends).map(({ id }) => id)} />
  );
});
