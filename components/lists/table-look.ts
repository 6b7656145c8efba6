/** MUI's look of rows and cells, given once by their table: a styled component for each cell is slow to render. */
export const TABLE_LOOK = {
  "& tr": { verticalAlign: "middle" },
  "& tbody tr:hover": { bgcolor: "action.hover" },
  "& th, & td": {
    typography: "body2",
    color: "text.primary",
    textAlign: "left",
    verticalAlign: "inherit",
    padding: "6px 16px",
    borderBottom: "1px solid var(--mui-palette-TableCell-border)",
  },
  "& thead th": { fontWeight: 600, lineHeight: "1.5rem", whiteSpace: "nowrap" },
  "& .right": { textAlign: "right", flexDirection: "row-reverse" },
  "& td.right": { whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
  "& .tick": { width: 0, pr: 0, py: 0 },
  "& td > .MuiIconButton-root, & td > .MuiButton-root, & td > .MuiChip-root": { my: -0.5 },
  "& .row-link": {
    color: "primary.main",
    textDecoration: "none",
    "&:hover": { textDecoration: "underline" },
    "&:focus-visible": { outline: "2px solid var(--mui-palette-primary-main)", outlineOffset: -2 },
  },
};

/** Where no pager follows, the card's own edge ends the table. */
export const UNPAGED_LOOK = { ...TABLE_LOOK, "& tbody tr:last-child td": { border: 0 } };
