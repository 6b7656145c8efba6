import InitColorSchemeScript from "@mui/material/InitColorSchemeScript";
import { AppRouterCacheProvider } from "@mui/material-nextjs/v16-appRouter";
import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { Shell } from "@/components/shell/Shell";
import { currentActor } from "@/lib/console/actors/actor";

export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "PDS Console", template: "%s · PDS Console" },
  icons: "/icon.svg",
  manifest: "/manifest.webmanifest",
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <InitColorSchemeScript nonce={(await headers()).get("x-nonce") ?? undefined} attribute="class" />
        <AppRouterCacheProvider>
          <Shell actor={currentActor()}>{children}</Shell>
        </AppRouterCacheProvider>
      </body>
    </html>
  );
}
