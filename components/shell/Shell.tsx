"use client";

import AccountCircle from "@mui/icons-material/AccountCircleOutlined";
import DarkMode from "@mui/icons-material/DarkModeOutlined";
import LightMode from "@mui/icons-material/LightModeOutlined";
import AppBar from "@mui/material/AppBar";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Container from "@mui/material/Container";
import IconButton from "@mui/material/IconButton";
import Link from "@mui/material/Link";
import SvgIcon from "@mui/material/SvgIcon";
import { useColorScheme } from "@mui/material/styles";
import Toolbar from "@mui/material/Toolbar";
import Tooltip from "@mui/material/Tooltip";
import Typography from "@mui/material/Typography";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { helpHref } from "@/components/help-address";
import type { Actor } from "@/lib/console/actors/roles";
import { Announcer } from "./Announcer";
import { ActorContext, useActor } from "./access";
import { Themed } from "./Themed";

const SECTIONS = [
  { prefix: "/applications", href: "/applications", label: "Applications" },
  { prefix: "/settings", href: "/settings/pds-libraries", label: "Administration Center" },
  { prefix: "/api", href: "/api/v1/docs", label: "API" },
  { prefix: "/help", href: helpHref(), label: "Help" },
];

function ColorSwitch(): ReactNode {
  const { colorScheme, setMode } = useColorScheme();
  const other = colorScheme === "dark" ? "light" : "dark";
  return (
    <Tooltip title={`Switch to ${other} mode`}>
      <IconButton onClick={() => setMode(other)}>{other === "dark" ? <DarkMode /> : <LightMode />}</IconButton>
    </Tooltip>
  );
}

function SignInNotice(): ReactNode {
  return (
    <Typography
      component="section"
      aria-label="Sign-in"
      variant="body2"
      color="textSecondary"
      sx={{ order: { xs: 2, lg: 0 }, flexBasis: { xs: "100%", lg: "auto" }, pb: { xs: 0.75, lg: 0 } }}
    >
      Sign-in is off: only this machine has access.{" "}
      <Link href="/settings/users" color="inherit" underline="always">
        Create an administrator
      </Link>
    </Typography>
  );
}

function Header(): ReactNode {
  const actor = useActor();
  const pathname = usePathname();
  return (
    <AppBar position="static" color="inherit" elevation={0} sx={{ borderBottom: 1, borderColor: "divider" }}>
      <Link
        component="a"
        href="#content"
        sx={{ position: "absolute", top: -50, p: 1, zIndex: 1, bgcolor: "background.paper", "&:focus": { top: 0 } }}
      >
        Skip to the content
      </Link>
      <Toolbar variant="dense" sx={{ gap: { xs: "0 4px", sm: "0 20px" }, minHeight: 44, flexWrap: "wrap" }}>
        <Link
          href="/applications"
          color="textPrimary"
          underline="none"
          sx={{ display: "flex", gap: 1, alignItems: "center", fontWeight: 700, flex: { xs: 1, sm: "none" } }}
        >
          <SvgIcon viewBox="0 0 32 32" color="primary">
            <path
              fillRule="evenodd"
              d="M8 5h23v22H1V12zM9 11h3v5H9zm6 6h3v5h-3zm6-8h3v5h-3zM6 19h3v5H6zm19-2h3v5h-3z"
            />
          </SvgIcon>
          PDS Console
        </Link>
        <Box
          component="nav"
          aria-label="Main"
          sx={{
            flex: { xs: "1 1 100%", sm: 1 },
            order: { xs: 1, sm: 0 },
            pb: { xs: 0.5, sm: 0 },
            display: "flex",
            gap: 0.5,
            overflowX: "auto",
          }}
        >
          {(actor ? SECTIONS : []).map(({ prefix, href, label }) => {
            const current = pathname.startsWith(prefix);
            const sx = {
              textTransform: "none",
              flexShrink: 0,
              minWidth: 0,
              py: 0.5,
              px: { xs: 0.75, sm: 1 },
              bgcolor: current ? "action.selected" : undefined,
            };
            return (
              <Button key={href} href={href} color="inherit" aria-current={current || undefined} sx={sx}>
                {label}
              </Button>
            );
          })}
        </Box>
        {actor && !actor.userId && <SignInNotice />}
        <ColorSwitch />
        {actor?.userId && (
          <Tooltip title="Your account">
            <IconButton href="/account" edge="end">
              <AccountCircle />
            </IconButton>
          </Tooltip>
        )}
      </Toolbar>
    </AppBar>
  );
}

export function Shell({ actor, children }: { actor: Actor | undefined; children: ReactNode }): ReactNode {
  return (
    <Themed>
      <ActorContext value={actor}>
        <Header />

        <Container component="main" id="content" maxWidth="xl" sx={{ pt: 1.5, pb: 3 }}>
          <Announcer>{children}</Announcer>
        </Container>
      </ActorContext>
    </Themed>
  );
}
