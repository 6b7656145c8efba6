import Card from "@mui/material/Card";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";

/** One number with its label, and a link to what it counts. */
export function Figure({
  label,
  value,
  href,
  note,
  selected,
}: {
  note?: string;
  label: string;
  value: string;
  href?: string;
  selected?: boolean;
}): ReactNode {
  return (
    <Card
      role="group"
      aria-label={label}
      sx={{ flex: "1 1 130px", px: 2, py: 1, borderColor: selected ? "primary.main" : undefined }}
    >
      <Typography variant="body2" color="textSecondary">
        {href ? (
          <Link href={href} aria-current={selected || undefined}>
            {label}
          </Link>
        ) : (
          label
        )}
      </Typography>
      <Typography sx={{ fontSize: "1.4rem", lineHeight: 1.3, fontWeight: 600 }}>
        {value}
        {note && (
          <Typography component="span" variant="caption" color="textSecondary" sx={{ ml: 1, display: "inline-block" }}>
            {note}
          </Typography>
        )}
      </Typography>
    </Card>
  );
}
