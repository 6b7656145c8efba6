import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import { Fragment, type ReactNode } from "react";
import { mapHref, targetHref, type VersionAddress, versionHref } from "@/components/addresses";
import { SearchFilter } from "@/components/lists/filters";
import { Breakable } from "@/components/shell/Breakable";
import type { MapView } from "@/lib/console/completeness/get-map";
import { libraryLabel } from "@/lib/inventory/map/grouping";
import { kindInWords, type ShownNode } from "@/lib/inventory/map/shown-node";
import { grouped } from "@/lib/words";

function aboutNode(version: VersionAddress, node: ShownNode): ReactNode {
  const { role, name, status, path } = node;
  const lines = versionHref(version, "uses", { kind: role, name, variable: status === "unresolved" ? 1 : undefined });
  return (
    <>
      {kindInWords(node)} · {role === "transaction" && path && "defined in "}
      <Link href={path ? targetHref(version, node) : lines} underline="always">
        {path ? <Breakable text={path} /> : "the lines that name it"}
      </Link>
    </>
  );
}

/** Where on the map the user is, and the search. */
export function MapHeader({ version, view }: { version: VersionAddress; view: MapView }): ReactNode {
  const { node, opened, found } = view;
  const trail = [
    { label: "Whole application", href: mapHref(version) },
    ...(node ? [{ label: node.name, href: mapHref(version, node.key) }] : []),
    ...opened.map(({ label, open }) => ({ label, href: mapHref(version, node?.key, { open }) })),
  ];
  const here = trail.pop();
  return (
    <Box sx={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: 1, mb: 1, overflowWrap: "anywhere" }}>
      <Box sx={{ flex: "999 1 300px" }}>
        <Box component="nav" aria-label="On the map">
          {trail.map(({ label, href }) => (
            <Fragment key={href}>
              <Link href={href}>{label}</Link>
              {" › "}
            </Fragment>
          ))}
          <Typography variant="h2" sx={{ display: "inline" }}>
            {here?.label}
          </Typography>
        </Box>
        <Typography variant="body2" color="textSecondary">
          {opened.length > 0
            ? "What uses them directly stands to their left, and what they use to their right."
            : node
              ? aboutNode(version, node)
              : "From jobs and transactions to what they need. Names that others supply are not drawn."}
        </Typography>
      </Box>
      <Box sx={{ display: "flex", flex: "1 1 260px" }}>
        <SearchFilter label="Find a name" />
      </Box>
      <Box
        role="status"
        sx={{
          display: "flex",
          flexWrap: "wrap",
          gap: "2px 16px",
          width: "100%",
          fontSize: "0.875rem",
          "&:empty": { mt: -1 },
        }}
      >
        {found?.total === 0 && "No name in this version contains that."}
        {found?.first.map((each) => (
          <Link key={each.key} href={mapHref(version, each.key)} title={each.path || undefined} sx={{ py: 0.25 }}>
            {each.name}{" "}
            <Box component="small" sx={{ color: each.status === "missing" ? "error.main" : "text.secondary" }}>
              {kindInWords(each)}
              {found.first.some((other) => other !== each && other.name === each.name) &&
                each.path &&
                ` in ${libraryLabel(each)}`}
            </Box>
          </Link>
        ))}
        {found && found.total > found.first.length && (
          <Link href={`${mapHref(version, undefined, { q: found.q })}#list`} sx={{ py: 0.25 }}>
            and {grouped(found.total - found.first.length)} more
          </Link>
        )}
      </Box>
    </Box>
  );
}
