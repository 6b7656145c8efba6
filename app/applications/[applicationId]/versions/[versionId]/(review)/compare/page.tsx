import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import { ChoiceFilter } from "@/components/lists/filters";
import { EmptyState } from "@/components/shell/EmptyState";
import { chooseBase, listBases } from "@/lib/console/comparison/choose-base";
import { changeListSchema, compareVersions, pageOfChanges } from "@/lib/console/comparison/compare-versions";
import { findMissingChange } from "@/lib/console/completeness/get-completeness";
import { listTouched } from "@/lib/console/completeness/list-touched";
import { extractedPage } from "../../version-page";
import { MissingChangeNote } from "../completeness/MissingChangeNote";
import { ChangeCounts } from "./ChangeCounts";
import { ChangesTable } from "./ChangesTable";

export default extractedPage(async (version, query) => {
  const list = changeListSchema.parse(query);
  const bases = await listBases(version);
  const usual = (await chooseBase(version)) ?? (await chooseBase(version, bases[0]?.id));
  if (!usual)
    return (
      <EmptyState
        title="Nothing to compare with"
        text="Once this application has a second version, this tab shows what was added, removed and changed."
      />
    );
  const base = (bases.some(({ id }) => id === list.with) && (await chooseBase(version, list.with))) || usual;
  const comparison = await compareVersions({ version, base, ignoreNumbers: list.numbers !== "compared" });
  const labelOf = ({ name, current }: { name: string; current: boolean }): string =>
    current ? `${name} (current)` : name;
  const others = bases.filter(({ id }) => id !== usual.id || id === list.with);
  return (
    <>
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1.5, mb: 2 }}>
        <ChoiceFilter
          name="with"
          label="Compare with"
          all={labelOf(usual)}
          choices={others.map((each) => ({ value: String(each.id), label: labelOf(each) }))}
        />
        <ChoiceFilter
          name="numbers"
          label="Sequence numbers"
          all="Ignored"
          choices={[{ value: "compared", label: "Compared" }]}
        />
      </Box>
      {base.id > version.id && (
        <Alert severity="info" role="note" sx={{ mb: 2 }}>
          {base.name} is the later version, so these are the changes of going back from it to {version.name}.
        </Alert>
      )}
      <ChangeCounts version={version} comparison={comparison} query={{ with: list.with, numbers: list.numbers }} />
      <MissingChangeNote change={await findMissingChange(base, version)} />
      <ChangesTable
        version={version}
        baseId={base.id}
        changes={await listTouched(version, base, await pageOfChanges(comparison, list))}
      />
    </>
  );
});
