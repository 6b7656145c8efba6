import { apiKey } from "@better-auth/api-key";
import { type BetterAuthPlugin, betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { APIError } from "better-auth/api";
import { PASSWORD_LENGTH } from "@/lib/console/schemas";
import { db } from "@/lib/db/database";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { causeOf } from "@/lib/errors";
import { log } from "@/lib/log";
import { readSecret } from "@/lib/store/secret";
import { printable } from "@/lib/words";
import { CLIENT_HEADER, publicUrl, singleSignOn } from "./site";

/** The library's allowance for an ordinary route. */
const FLOOD = { window: 10, max: 100 };
const SESSION_SECONDS = 12 * 60 * 60;

async function refuseDisabled({ userId }: { userId: string }): Promise<void> {
  if ((await db().user.count({ where: { id: userId, disabled: false } })) === 0)
    throw new APIError("FORBIDDEN", { message: "This user is disabled. Ask an administrator.", code: "disabled" });
}

export function createAuth(plugins: BetterAuthPlugin[] = []) {
  const site = publicUrl();
  const sso = singleSignOn();
  return betterAuth({
    baseURL: site?.origin ?? "http://localhost",
    // The server has refused other sites' requests before they get here.
    trustedOrigins: (request) => [request?.headers.get("origin")],
    secret: readSecret(),
    database: prismaAdapter(db(), { provider: isPostgresql(databaseUrl()) ? "postgresql" : "sqlite" }),
    telemetry: { enabled: false },
    logger: {
      level: "error",
      // It calls a wrong key an error too. A cause can quote a stranger's request.
      log: (_level, message, cause) =>
        log.warn(printable(`Sign-in: ${message} ${cause ? causeOf(cause) : ""}`.slice(0, 500))),
    },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    account: {
      encryptOAuthTokens: true,
      // In the database, a stranger could add a row with every request.
      storeStateStrategy: "cookie",
      accountLinking: { trustedProviders: sso?.trustsEmail ? ["sso"] : [] },
    },
    rateLimit: {
      enabled: true,
      storage: "database",
      // Passwords have a limit of their own, in limit-guesses.ts.
      customRules: { "/sign-in/email": false, "/change-password": false, "/sign-in/social": FLOOD },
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
      ...plugins,
    ],
  });
}

const shared = globalThis as { pdsAuth?: { url: string; auth: ReturnType<typeof createAuth> } };

/** For passwords, sessions and keys. It knows no provider, so none can hold it up. */
export function auth(): ReturnType<typeof createAuth> {
  if (shared.pdsAuth?.url !== databaseUrl()) shared.pdsAuth = { url: databaseUrl(), auth: createAuth() };
  return shared.pdsAuth.auth;
}
