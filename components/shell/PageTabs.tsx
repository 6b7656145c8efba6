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

/** Tabs that are pages. */
export function PageTabs({ label, tabs }: { label: string; tabs: PageTab[] }): ReactNode {
  const pathname = usePathname();
  return (
    <Box component="nav" aria-label={label} sx={{ borderBottom: 1, borderColor: "divider", mb: 1.5 }}>
      <Tabs
        value={tabs.find(({ href, also }) => href === pathname || also === pathname)?.href ?? false}
        variant="scrollable"
        allowScrollButtonsMobile
        sx={{ "& .MuiTabs-scrollButtons.Mui-disabled": { width: 0 } }}
      >
        {tabs.map(({ label, href }) => (
          <Tab key={href} value={href} href={href} label={label} />
        ))}
      </Tabs>
    </Box>
  );
}
