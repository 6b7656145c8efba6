import { apiKey } from "@better-auth/api-key";
import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { APIError } from "better-auth/api";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { PASSWORD_LENGTH } from "@/lib/console/schemas";
import { db } from "@/lib/db/database";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { causeOf } from "@/lib/errors";
import { readSecret } from "@/lib/store/secret";
import { CLIENT_HEADER, publicUrl, singleSignOn } from "./site";

const ATTEMPTS = { window: 60, max: 10 };
const SESSION_SECONDS = 12 * 60 * 60;

async function refuseDisabled({ userId }: { userId: string }): Promise<void> {
  if ((await db().user.count({ where: { id: userId, disabled: false } })) === 0)
    throw new APIError("FORBIDDEN", { message: "This user is disabled. Ask an administrator.", code: "disabled" });
}

function createAuth() {
  const site = publicUrl();
  const sso = singleSignOn();
  const providers = sso
    ? [
        {
          providerId: "sso",
          discoveryUrl: sso.discoveryUrl,
          clientId: sso.clientId,
          clientSecret: sso.clientSecret,
          scopes: ["openid", "email", "profile"],
          pkce: true,
          disableSignUp: true,
        },
      ]
    : [];
  return betterAuth({
    baseURL: site?.origin ?? "http://localhost",
    // The server has refused other sites' requests before they get here.
    trustedOrigins: (request) => [request?.headers.get("origin")],
    secret: readSecret(),
    database: prismaAdapter(db(), { provider: isPostgresql(databaseUrl()) ? "postgresql" : "sqlite" }),
    telemetry: { enabled: false },
    logger: {
      level: "error",
      log: (_level, message, cause) => console.error(`pds-console: sign-in: ${message} ${cause ? causeOf(cause) : ""}`),
    },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    account: { encryptOAuthTokens: true, accountLinking: { trustedProviders: sso?.trustsEmail ? ["sso"] : [] } },
    rateLimit: {
      enabled: true,
      storage: "database",
      customRules: { "/sign-in/*": ATTEMPTS, "/change-password": ATTEMPTS },
    },
    advanced: {
      cookiePrefix: "pds-console",
      useSecureCookies: site?.protocol === "https:",
      ipAddress: { ipAddressHeaders: [CLIENT_HEADER] },
    },
    onAPIError: { errorURL: "/sign-in" },
    databaseHooks: { session: { create: { before: refuseDisabled } } },
    plugins: [
      apiKey({
        defaultPrefix: "pds_",
        maximumNameLength: 100,
        rateLimit: { enabled: false },
        startingCharactersConfig: { charactersLength: 8 },
      }),
      genericOAuth({ config: providers }),
    ],
  });
}

const shared = globalThis as { pdsAuth?: { url: string; auth: ReturnType<typeof createAuth> } };

export function auth(): ReturnType<typeof createAuth> {
  if (shared.pdsAuth?.url !== databaseUrl()) shared.pdsAuth = { url: databaseUrl(), auth: createAuth() };
  return shared.pdsAuth.auth;
}
