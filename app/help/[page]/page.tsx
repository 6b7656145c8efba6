import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import Link from "@mui/material/Link";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound, type PageProps } from "@/app/pages";
import { helpHref } from "@/components/help-address";
import { getHelpPage } from "@/lib/console/help/get-help-page";
import { listHelpPages } from "@/lib/console/help/list-help-pages";
import { ManualText } from "../ManualText";

type Props = PageProps<{ page: string }>;

const LAYOUT = {
  display: "grid",
  gap: { xs: 1, md: 3 },
  gridTemplateColumns: { xs: "minmax(0, 1fr)", md: "190px minmax(0, 1000px)" },
  justifyContent: "center",
  alignItems: "start",
};
const NAVIGATION = {
  position: { md: "sticky" },
  top: 16,
  maxHeight: { md: "calc(100dvh - 32px)" },
  overflowY: "auto",
  "& a": { display: "block", px: 1.5, py: 0.5, borderRadius: 1, fontSize: "0.925rem", outlineOffset: -2 },
  "& [aria-current]": { bgcolor: "action.selected", fontWeight: 600 },
};

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { page } = await params;
  const title = (await listHelpPages()).find(({ name }) => name === page)?.title;
  return { title: title ? `${title} · Help` : "Help" };
}

export default async function ManualPage({ params }: Props): Promise<ReactNode> {
  const { page } = await params;
  const [html, pages] = await Promise.all([orNotFound(getHelpPage({ name: page })), listHelpPages()]);
  return (
    <Box sx={LAYOUT}>
      <Box component="nav" aria-label="Pages of the manual" sx={NAVIGATION}>
        <Link href={helpHref()}>‹ All help</Link>
        <Box sx={{ display: { xs: "none", md: "block" }, mt: 1 }}>
          {pages.map(({ name, title }) => (
            <Link
              key={name}
              href={helpHref(name)}
              color="textPrimary"
              aria-current={name === page ? "page" : undefined}
            >
              {title}
            </Link>
          ))}
        </Box>
      </Box>
      <Card component="article" sx={{ p: { xs: 2, md: 4 } }}>
        <ManualText key={page} html={html} />
      </Card>
    </Box>
  );
}
