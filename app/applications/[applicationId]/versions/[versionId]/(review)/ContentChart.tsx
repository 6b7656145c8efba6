"use client";

import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { contentLabel } from "@/lib/inventory/contents";
import { grouped } from "@/lib/words";

/** Members and lines by content, with a bar for each one's share of the lines. */
export function ContentChart({ version }: { version: ExtractedVersion }): ReactNode {
  const { contents, lines: all } = version.content.summary;
  const longest = Math.max(1, ...contents.map(({ lines }) => lines));
  const columns: Column<(typeof contents)[number]>[] = [
    {
      id: "content",
      header: "Content",
      cell: ({ content }) => (
        <Link noWrap href={versionHref(version, "members", { content })}>
          {contentLabel(content)}
        </Link>
      ),
    },
    { id: "members", header: "Members", align: "right", cell: ({ members }) => grouped(members) },
    { id: "lines", header: "Lines", align: "right", cell: ({ lines }) => grouped(lines) },
    {
      id: "share",
      header: "Share of lines",
      cell: ({ lines }) => (
        <Box sx={{ display: "flex", alignItems: "center", gap: 1, width: { xs: 110, sm: "22vw" }, maxWidth: 380 }}>
          <Box
            sx={{
              width: `calc((100% - 3em) * ${lines / longest})`,
              minWidth: 2,
              height: 14,
              borderRadius: "3px",
              bgcolor: "primary.main",
            }}
          />
          {Math.round((100 * lines) / Math.max(1, all))}%
        </Box>
      ),
    },
  ];
  return (
    <DataTable
      label="Content"
      columns={columns}
      data={contents}
      rowKey={({ content }) => content}
      empty="No mainframe source was found."
    />
  );
}
