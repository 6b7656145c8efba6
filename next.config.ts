import type { NextConfig } from "next";
import { sameBuild } from "./scripts/same-build.cjs";

/** Set by the build alone. */
const release = process.env.PDS_BUILD_ID;

const config: NextConfig = {
  ...(release && sameBuild(release)),
  poweredByHeader: false,
  // `npm run dev` would write an AGENTS.md into the project.
  agentRules: false,
  // The console's own address. Next reloads screens only under localhost otherwise.
  allowedDevOrigins: ["127.0.0.1"],
  // Packages are large, and compressing them would hold up every other request.
  compress: false,
  // `npm run typecheck` does this; `npm start` should not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    "@prisma/client",
    "@prisma/adapter-libsql",
    "@libsql/client",
    "@prisma/adapter-pg",
    "pg",
    "pg-boss",
    "pino",
    "prom-client",
    "@tus/server",
    "better-auth",
    "@better-auth/api-key",
    "@better-auth/core",
    "@tus/file-store",
  ],
  outputFileTracingRoot: import.meta.dirname,
  experimental: {
    webpackBuildWorker: true,
    authInterrupts: true,
    // A screen takes memory once it is loaded, and most are seldom opened.
    preloadEntriesOnStart: false,
  },
  redirects: async () => [
    { source: "/", destination: "/applications", permanent: false },
    { source: "/settings", destination: "/settings/pds-libraries", permanent: false },
  ],
};

export default config;
