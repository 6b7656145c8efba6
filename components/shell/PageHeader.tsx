"use client";

import Box from "@mui/material/Box";
import Breadcrumbs from "@mui/material/Breadcrumbs";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";

export interface Crumb {
  label: string;
  href?: string;
}

interface Props {
  /** The pages above this one. */
  trail?: Crumb[];
  title: string;
  badge?: ReactNode;
  note?: ReactNode;
  /** Tabs follow it. */
  dense?: boolean;
  /** The page's actions. */
  children?: ReactNode;
}

export function PageHeader({ trail = [], title, badge, note, dense, children }: Props): ReactNode {
  return (
    <Box sx={{ mb: dense ? 0 : 1.5, overflowWrap: "anywhere" }}>
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: "6px 10px", alignItems: "center", minHeight: 37 }}>
        {trail.length > 0 && (
          <Breadcrumbs
            aria-label="Breadcrumbs"
            separator="›"
            sx={{ "& li:last-child::after": { content: '"›" / ""', ml: 1 } }}
          >
            {trail.map(({ label, href }) =>
              href ? (
                <Link key={href} href={href}>
                  {label}
                </Link>
              ) : (
                <span key={label}>{label}</span>
              ),
            )}
          </Breadcrumbs>
        )}
        <Typography variant="h1" sx={{ outline: "none" }}>
          {title}
        </Typography>
        {badge}
        <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1, alignItems: "center", ml: { sm: "auto" } }}>
          {children}
        </Box>
      </Box>
      {note && (
        <Typography variant="body2" color="textSecondary" sx={{ mt: 0.25 }}>
          {note}
        </Typography>
      )}
    </Box>
  );
}
