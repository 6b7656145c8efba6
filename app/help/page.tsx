import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { helpHref } from "@/components/help-address";
import { PageHeader } from "@/components/shell/PageHeader";
import { Section } from "@/components/shell/Section";
import { getIntroduction } from "@/lib/console/help/get-introduction";
import { listHelpPages } from "@/lib/console/help/list-help-pages";
import { ManualText } from "./ManualText";

export const metadata: Metadata = { title: "Help" };

const GRID = { display: "grid", gap: 1.5, gridTemplateColumns: "repeat(auto-fill, minmax(240px, 1fr))", p: 0, my: 3 };
/** The link's area is the whole card. */
const COVERING = { fontWeight: 600, "&::after": { content: '""', position: "absolute", inset: 0 } };

export default async function HelpPage(): Promise<ReactNode> {
  const [{ text, picture }, pages] = await Promise.all([getIntroduction(), listHelpPages()]);
  return (
    <Box sx={{ maxWidth: 1100, mx: "auto" }}>
      <PageHeader title="Help" />
      <ManualText html={text} />
      <Box component="ul" aria-label="Pages of the manual" sx={GRID}>
        {pages.map(({ name, title, topic }) => (
          <Card key={name} component="li" sx={{ position: "relative", px: 2, py: 1.5 }}>
            <Link href={helpHref(name)} sx={COVERING}>
              {title}
            </Link>
            <Typography variant="body2" color="textSecondary">
              {topic}
            </Typography>
          </Card>
        ))}
      </Box>
      {picture && (
        <Section title="What it looks like">
          <Box sx={{ maxWidth: 720 }}>
            <ManualText html={picture} />
          </Box>
        </Section>
      )}
    </Box>
  );
}
