import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { mapHref, targetHref, type VersionAddress, versionHref } from "@/components/addresses";
import type { Neighbours, Link as Reference } from "@/lib/console/completeness/get-neighbours";
import { ROLES } from "@/lib/inventory/map/roles";
import { keyOf } from "@/lib/inventory/references/reference";
import { counted } from "@/lib/words";
import { MemberLink } from "../MemberLink";
import { ReferencesPending } from "../ReferencesPending";

const NOTES = { found: "", missing: ", missing", supplied: ", supplied by others", unresolved: ", unresolved" };
const LIST = {
  m: 0,
  mb: 2,
  p: 0,
  listStyle: "none",
  fontSize: "0.875rem",
  overflowWrap: "anywhere",
  "& li": { py: 0.4 },
};

interface Props {
  version: VersionAddress;
  path: string;
  neighbours: Neighbours | "coming" | "none";
}

function Note({ children, missing }: { children: ReactNode; missing?: boolean }): ReactNode {
  return (
    <Box component="small" sx={{ display: "block", color: missing ? "error.main" : "text.secondary" }}>
      {children}
    </Box>
  );
}

function Heading({ title, href, all }: { title: string; href: string; all: string }): ReactNode {
  return (
    <Box sx={{ display: "flex", alignItems: "baseline", justifyContent: "space-between", gap: 1 }}>
      <Typography variant="h3" component="h2">
        {title}
      </Typography>
      <Link href={`${href}#lists`} variant="caption">
        {all}
      </Link>
    </Box>
  );
}

/** Each name once, with all the ways in which it was found. */
function byName(uses: Reference[]): [string, Reference & { ways: Set<string> }][] {
  const names = new Map<string, Reference & { ways: Set<string> }>();
  for (const use of uses) {
    const key = keyOf(use) + use.status;
    const entry = names.get(key) ?? { ...use, ways: new Set() };
    if (use.via) entry.ways.add(use.via);
    names.set(key, entry);
  }
  return [...names];
}

export function UsesPanel({ version, path, neighbours }: Props): ReactNode {
  if (neighbours === "coming")
    return <ReferencesPending text="What it uses, and what uses it, will show here once all members are scanned." />;
  if (neighbours === "none")
    return (
      <Card component="aside" aria-label="References" sx={{ p: 2, fontSize: "0.875rem" }}>
        What it uses, and what uses it, is not known.{" "}
        <Link href={versionHref(version, "completeness")} underline="always">
          Check the version again.
        </Link>
      </Card>
    );
  const { uses, usesCount, usedBy, usedByCount, takenInstead } = neighbours;
  const users = new Map(usedBy.map((use) => [`${use.path}:${use.line}`, use]));
  const [allNeeds, allUsers] = [mapHref(version, path, { list: "needs" }), mapHref(version, path, { list: "users" })];
  return (
    <Card
      component="aside"
      aria-label="References"
      tabIndex={0}
      sx={{ p: 2, overflow: "auto", maxHeight: "max(362px, calc(100dvh - 168px))" }}
    >
      <Heading title="Uses" href={allNeeds} all="All that it needs" />
      <Box component="ul" aria-label="Uses" sx={LIST}>
        {uses.length === 0 && <li>Nothing.</li>}
        {byName(uses).map(([key, { kind, name, target, status, ways }]) => (
          <li key={key}>
            {target ? (
              <Link href={targetHref(version, target)} title={target.path}>
                {name}
              </Link>
            ) : (
              name
            )}
            <Note missing={status === "missing"}>
              {ROLES[kind][0] + NOTES[status]}
              {ways.size > 0 && `, through ${[...ways].join("; ")}`}
            </Note>
          </li>
        ))}
        {usesCount > uses.length && (
          <li>
            <Link href={`${allNeeds}#lists`}>and {counted(usesCount - uses.length, "more reference")}</Link>
            <Note>Those are not marked in the text.</Note>
          </li>
        )}
      </Box>
      <Heading title="Used by" href={allUsers} all="All that depends on it" />
      <Box component="ul" aria-label="Used by" sx={LIST}>
        {users.size === 0 && <li>Nothing.</li>}
        {[...users].map(([key, { path, line, via }]) => (
          <li key={key}>
            <MemberLink version={version} path={path} line={line} />
            {via && <Note>through {via}</Note>}
          </li>
        ))}
        {usedByCount > usedBy.length && (
          <li>
            <Link href={`${allUsers}#lists`}>and {counted(usedByCount - usedBy.length, "more line")}</Link>
          </li>
        )}
        {takenInstead.map((other) => (
          <li key={other}>
            <MemberLink full version={version} path={other} />
            <Note>is taken in its place</Note>
          </li>
        ))}
      </Box>
    </Card>
  );
}
