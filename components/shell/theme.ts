import { createTheme } from "@mui/material/styles";
import { AppLink } from "./AppLink";
import { MONOSPACE } from "./Mono";

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: "class" },
  colorSchemes: {
    light: {
      palette: {
        primary: { main: "#1d5fbf" },
        warning: { main: "#9a5400" },
        info: { main: "#0b649c" },
        error: { main: "#c62828" },
        success: { main: "#256d2a" },
        background: { default: "#f4f6f9" },
        text: { secondary: "#535d6b" },
      },
    },
    dark: {
      palette: {
        primary: { main: "#8ab8ff" },
        error: { main: "#ff8a80" },
        background: { default: "#10141a", paper: "#181e27" },
      },
    },
  },
  shape: { borderRadius: 8 },
  typography: {
    fontFamily: 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
    h1: { fontSize: "1.35rem", fontWeight: 600, lineHeight: 1.3 },
    h2: { fontSize: "1.1rem", fontWeight: 600, lineHeight: 1.4 },
    h3: { fontSize: "0.95rem", fontWeight: 600, lineHeight: 1.4 },
  },
  components: {
    MuiCssBaseline: {
      styleOverrides: {
        "code, pre": { fontFamily: MONOSPACE },
        ".Mui-focusVisible": { outline: "2px solid var(--mui-palette-primary-main) !important", outlineOffset: -2 },
      },
    },
    MuiLink: { defaultProps: { component: AppLink, underline: "hover" } },
    MuiButtonBase: { defaultProps: { LinkComponent: AppLink } },
    MuiButton: { defaultProps: { disableElevation: true }, styleOverrides: { root: { whiteSpace: "nowrap" } } },
    MuiCard: { defaultProps: { variant: "outlined" } },
    MuiPaper: { styleOverrides: { root: { backgroundImage: "none" } } },
    MuiTextField: { defaultProps: { size: "small" } },
    MuiTabs: { styleOverrides: { root: { minHeight: 38 } } },
    MuiTab: {
      styleOverrides: { root: { textTransform: "none", fontSize: "0.95rem", minHeight: 38, paddingBlock: 8 } },
    },
    MuiAlert: { styleOverrides: { message: { overflow: "visible", overflowWrap: "anywhere", minWidth: 0, flex: 1 } } },
    MuiDialogTitle: { styleOverrides: { root: { overflowWrap: "anywhere" } } },
  },
});
