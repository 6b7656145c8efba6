import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import { mapHref, targetHref, type VersionAddress } from "@/components/addresses";
import { MapDrawing } from "@/components/map/MapDrawing";
import { EmptyState } from "@/components/shell/EmptyState";
import { Figure } from "@/components/shell/Figure";
import { getMap, type MapList, type MapView, mapQuerySchema } from "@/lib/console/completeness/get-map";
import type { DrawnBox } from "@/lib/inventory/map/drawing";
import { grouped } from "@/lib/words";
import { ReferencesPending } from "../../../ReferencesPending";
import { extractedPage } from "../../../version-page";
import { MapHeader } from "./MapHeader";
import { MapTable } from "./MapTable";

const LISTS: Record<MapList, { label: string; empty: string }> = {
  needs: { label: "All that it needs", empty: "It needs nothing." },
  users: { label: "All that depends on it", empty: "Nothing depends on it." },
  touched: { label: "Programs and jobs that take it in", empty: "No program or job takes it in." },
};

/** A group opens within the view, and a node becomes its middle. The one that already is opens in the viewer. */
function hrefOf(version: VersionAddress, { node, opened }: MapView, { leads }: DrawnBox, q?: string): string {
  if ("group" in leads)
    return mapHref(version, node?.key, { open: [opened.at(-1)?.open, leads.group].filter(Boolean).join("_"), q });
  const isMiddle = leads.key === node?.key && opened.length === 0;
  return isMiddle && leads.path ? targetHref(version, leads) : mapHref(version, leads.key);
}

export default extractedPage(async (version, given) => {
  const query = mapQuerySchema.parse(given);
  const view = await getMap(version, query);
  if (view === "coming") return <ReferencesPending text="The map will show here once all members are scanned." />;
  if (view === "none")
    return <EmptyState title="No references are known" text="Check this version again, on the Completeness tab." />;
  const { node, opened, drawing, counts, list, rows, roles } = view;
  if (drawing.boxes.length === 0)
    return <EmptyState title="Nothing to draw" text="This version has no members. The Files tab says what came." />;
  const address = { id: version.id, application: version.application };
  const boxes = drawing.boxes.map((box) => ({ ...box, href: hrefOf(version, view, box, query.q) }));
  return (
    <>
      <MapHeader version={address} view={view} />
      {query.of && !node && (
        <Alert severity="info" role="note" sx={{ mb: 1.5 }}>
          This version has no {query.of}, so the whole application is drawn.
        </Alert>
      )}
      <MapDrawing drawing={{ ...drawing, boxes }} view={`${node?.key} ${opened.at(-1)?.open}`} />
      {list && (
        <Box id="lists" sx={{ display: "flex", flexWrap: "wrap", gap: 2, mb: 2, scrollMarginTop: 64 }}>
          {(Object.entries(counts) as [MapList, number][]).map(([each, count]) => (
            <Figure
              key={each}
              label={LISTS[each].label}
              value={grouped(count)}
              href={`${mapHref(version, node?.key, { list: each })}#lists`}
              selected={each === list}
            />
          ))}
        </Box>
      )}
      <MapTable
        version={address}
        label={list ? LISTS[list].label : "On the map"}
        empty={list && counts[list] === 0 ? LISTS[list].empty : "Nothing in this list matches."}
        rows={rows}
        roles={roles}
        aroundNode={list !== undefined}
      />
    </>
  );
});
