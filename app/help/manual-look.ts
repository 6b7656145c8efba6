import type { SxProps } from "@mui/material/styles";

const LINE = "1px solid var(--mui-palette-divider)";

export const MANUAL_LOOK: SxProps = {
  lineHeight: 1.6,
  overflowWrap: "break-word",
  "& > :first-child": { mt: 0 },
  "& > :last-child": { mb: 0 },
  "& h1": { typography: "h1" },
  "& h2": { typography: "h2", fontSize: "1.2rem", mt: 4, mb: 1 },
  "& h3": { typography: "h3", mt: 3, mb: 1 },
  "& a": { color: "primary.main" },
  "& img": { maxWidth: "100%", border: LINE, borderRadius: 1 },
  "& code": { fontSize: "0.88em" },
  "& :not(pre) > code": { bgcolor: "action.hover", borderRadius: 0.5, px: 0.5, whiteSpace: "pre-wrap" },
  // Moved to the next line whole, where it would break after a hyphen.
  "& :not(pre, a) > code": { display: "inline-block", maxWidth: "100%", lineHeight: 1.35 },
  "& pre": { overflowX: "auto", p: 1.5, bgcolor: "background.default", border: LINE, borderRadius: 1, lineHeight: 1.5 },
  "& .table": { overflowX: "auto", my: 2 },
  "& table": { width: "100%", borderCollapse: "collapse", fontSize: "0.9rem", lineHeight: 1.5 },
  "& tr": { borderBottom: LINE },
  "& th, & td": { textAlign: "left", verticalAlign: "top", px: 1.25, py: 0.75 },
  "& [id]": { scrollMarginTop: 24 },
  "& tr[aria-current]": {
    bgcolor: "rgba(var(--mui-palette-primary-mainChannel) / 0.12)",
    boxShadow: "inset 3px 0 var(--mui-palette-primary-main)",
  },
  // Columns of prose do not fit side by side, so each row becomes a short list.
  "@media (max-width: 600px)": {
    "& thead, & td:empty": { display: "none" },
    "& table, & tbody, & tr": { display: "block" },
    "& tr": { py: 1 },
    "& td": { display: "block", py: 0.25 },
    "& td:first-of-type": { fontWeight: 600 },
    "& td + td::before": { content: 'attr(data-label) ": "', color: "text.secondary" },
  },
};
