import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import FormControlLabel from "@mui/material/FormControlLabel";
import Radio from "@mui/material/Radio";
import RadioGroup from "@mui/material/RadioGroup";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import type { PageReading } from "@/lib/dump/encodings/compare-pages";
import { printable } from "@/lib/words";
import { Mono } from "../shell/Mono";

interface Props {
  readings: PageReading[];
  encoding: string;
  onChoose(encoding: string): void;
}

const QUESTION = "Which line reads right?";

export function CodePageChoice({ readings, encoding, onChoose }: Props): ReactNode {
  return (
    <div>
      <Typography variant="h3">{QUESTION}</Typography>
      <Typography variant="body2" color="textSecondary" sx={{ mb: 0.5 }}>
        The dump does not name its code page. This is one line, as each page reads it.
      </Typography>
      <Card sx={{ maxHeight: 190, overflow: "auto", px: 1.5 }}>
        <RadioGroup aria-label={QUESTION} sx={{ width: "max-content" }}>
          {readings.map(({ pages, text }) => (
            <FormControlLabel
              key={text}
              checked={pages.some(({ id }) => id === encoding)}
              onChange={() => onChoose(pages[0]?.id ?? "auto")}
              control={<Radio size="small" sx={{ py: 0.5 }} />}
              label={
                <Box component="span" sx={{ fontSize: 13 }}>
                  <Mono>{printable(text.slice(0, 100))}</Mono>
                  <Box component="span" sx={{ ml: 2, color: "text.secondary" }}>
                    {pages
                      .map(({ id, label }) => (label.includes("€") ? id : `${id} (${label.replace("EBCDIC, ", "")})`))
                      .join(", ")}
                  </Box>
                </Box>
              }
            />
          ))}
        </RadioGroup>
      </Card>
    </div>
  );
}
