import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import type { Preview } from "@/lib/dump/detection/preview";
import { FILLER } from "@/lib/dump/encodings/code-pages";
import type { DumpLayout } from "@/lib/dump/layout";
import { cutLine } from "@/lib/dump/lines/line-cutter";
import { printable } from "@/lib/words";
import { rulerText } from "../viewer/ruler";

const SHOWN_LINES = 300;
const SHOWN_COLUMNS = 300;

const LOOK = {
  m: 0,
  fontSize: 12,
  lineHeight: 1.5,
  width: "max-content",
  minWidth: "100%",
  "& > *": { display: "block", px: 1, minHeight: "1.5em" },
  "& .ruler": { position: "sticky", top: 0, bgcolor: "background.default", color: "text.secondary" },
  "& mark": { bgcolor: "primary.main", color: "primary.contrastText" },
  "& .card, & .outside": { color: "text.secondary", fontStyle: "italic" },
  "& .margin": { bgcolor: "divider" },
  "& del": { color: "error.main" },
};

const shown = (text: string): string => printable(text.replaceAll(FILLER, ""));

function Line({ text, role, layout }: Preview["lines"][number] & { layout: DumpLayout }): ReactNode {
  const line = text.slice(0, SHOWN_COLUMNS);
  if (role === "banner") return <mark>{shown(line)}</mark>;
  if (role !== "data") return <span className={role}>{shown(line)}</span>;
  const [margin, kept, cut] = cutLine(line, layout.leftMargin, layout.lineMaxLength);
  return (
    <span>
      <span className="margin">{shown(margin)}</span>
      {shown(kept)}
      {cut.trim() !== "" && <del>{shown(cut.trimEnd())}</del>}
    </span>
  );
}

/** A sample's lines under a ruler, each drawn as what the splitter took it for. */
export function RawLines({ lines, layout }: { lines: Preview["lines"]; layout: DumpLayout }): ReactNode {
  const first = lines.slice(0, SHOWN_LINES).map((line, index) => ({ ...line, number: index + 1 }));
  const columns = Math.min(SHOWN_COLUMNS, Math.max(81, ...first.map(({ text }) => text.length)));
  return (
    <div>
      <Card
        role="group"
        aria-label="Lines of the sample"
        tabIndex={0}
        sx={{ minHeight: 110, maxHeight: 300, overflow: "auto" }}
      >
        <Box component="pre" sx={LOOK}>
          <span className="ruler" aria-hidden>
            {rulerText(columns)}
          </span>
          {first.map(({ number, ...line }) => (
            <Line key={number} {...line} layout={layout} />
          ))}
        </Box>
      </Card>
      <Typography variant="caption" color="textSecondary">
        Banners are blue, the margin is shaded, cut text is struck out, and lines in italics are not source.
        {lines.length > SHOWN_LINES && ` The first ${SHOWN_LINES} lines are shown.`}
      </Typography>
    </div>
  );
}
