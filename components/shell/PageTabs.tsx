"use client";

import Box from "@mui/material/Box";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

export interface PageTab {
  label: string;
  href: string;
  /** Another page that belongs under it. */
  also?: string;
}

/** In a narrow window they go on to further lines, where MUI's sliding indicator cannot follow. */
const WRAPPING = {
  "& [role=tablist]": { flexWrap: "wrap" },
  "& .MuiTabs-indicator": { display: "none" },
  "& .MuiTab-root": { minWidth: 0, px: { xs: 1, md: 2 } },
  "& .Mui-selected": { boxShadow: "inset 0 -2px" },
};

/** Tabs that are pages. */
export function PageTabs({ label, tabs }: { label: string; tabs: PageTab[] }): ReactNode {
  const pathname = usePathname();
  return (
    <Box component="nav" aria-label={label} sx={{ borderBottom: 1, borderColor: "divider", mb: 1.5 }}>
      <Tabs value={tabs.find(({ href, also }) => href === pathname || also === pathname)?.href ?? false} sx={WRAPPING}>
        {tabs.map(({ label, href }) => (
          <Tab key={href} value={href} href={href} label={label} />
        ))}
      </Tabs>
    </Box>
  );
}
