"use client";

import { type CSSObject, css, ThemeContext } from "@emotion/react";
import CssBaseline from "@mui/material/CssBaseline";
import GlobalStyles from "@mui/material/GlobalStyles";
import { type CssVarsTheme, ThemeProvider } from "@mui/material/styles";
import { type ReactNode, useContext } from "react";
import { theme } from "./theme";

/** The colours of both modes, which `ThemeProvider` would write out anew for each request. */
const VARIABLES = css((theme as unknown as CssVarsTheme).generateStyleSheets() as CSSObject[]);
/** The provider's types know this option only where the theme's types are augmented. */
const WITHOUT_VARIABLES = { disableStyleSheetGeneration: true };

const resolved = new WeakMap<typeof theme, object>();

/**
 * MUI works out a component's styles once for each theme object, and on the server its provider makes a new one for each
 * request. They are all alike, since the modes differ in CSS variables alone, so the first serves for all.
 */
function FirstTheme({ children }: { children: ReactNode }): ReactNode {
  const given = useContext(ThemeContext);
  const first = resolved.get(theme) ?? given;
  resolved.set(theme, first);
  return <ThemeContext value={first}>{children}</ThemeContext>;
}

export function Themed({ children }: { children: ReactNode }): ReactNode {
  return (
    <ThemeProvider theme={theme} disableTransitionOnChange {...WITHOUT_VARIABLES}>
      <FirstTheme>
        <GlobalStyles styles={VARIABLES} />
        <CssBaseline enableColorScheme />
        {children}
      </FirstTheme>
    </ThemeProvider>
  );
}
