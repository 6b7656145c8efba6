import { AsyncLocalStorage } from "node:async_hooks";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { databaseUrl } from "@/lib/db/database-url";
import { PdsError } from "@/lib/errors";
import { log } from "@/lib/log";
import { type Attempt, auditFailure, auditSuccess } from "./audit-sign-in";
import { createAuth } from "./auth";
import { refusalFor, SILENT_PROVIDER } from "./sign-on-refusals";
import { type SingleSignOn, singleSignOn } from "./site";

const PATIENCE_MS = 10_000;

/** Whom the provider named during this request. The library's refusal does not say. */
const named = new AsyncLocalStorage<{ email?: unknown }>();

/** An instance of the library answers nothing until its provider has, so this one serves single sign-on alone. */
let current: { url: string; auth: ReturnType<typeof createAuth> } | undefined;

function withProvider({ discoveryUrl, clientId, clientSecret }: SingleSignOn): ReturnType<typeof createAuth> {
  const provider = genericOAuth({
    config: [
      {
        providerId: "sso",
        discoveryUrl,
        clientId,
        clientSecret,
        scopes: ["openid", "email", "profile"],
        pkce: true,
        disableSignUp: true,
        mapProfileToUser: ({ email }) => {
          Object.assign(named.getStore() ?? {}, { email });
          return {};
        },
      },
    ],
  });
  return createAuth([provider]);
}

/** Nothing if the provider keeps the library waiting, which has no time limit of its own. */
async function ask(request: Request, sso: SingleSignOn): Promise<Response | undefined> {
  if (current?.url !== databaseUrl()) current = { url: databaseUrl(), auth: withProvider(sso) };
  const asked = current;
  let timer: NodeJS.Timeout | undefined;
  const patience = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
  });
  const response = await Promise.race([asked.auth.handler(request), patience]).finally(() => clearTimeout(timer));
  if (response) return response;
  log.error(`The single sign-on provider did not answer in ${PATIENCE_MS / 1000} seconds. Check PDS_OIDC_ISSUER.`);
  // The next attempt asks afresh, and does not wait on a dead connection.
  if (current === asked) current = undefined;
  return undefined;
}

/** Sends a browser to the provider (a POST), or takes it back (a GET). */
export async function answerSingleSignOn(request: Request, from: string): Promise<Response> {
  const sso = singleSignOn();
  if (!sso) throw new PdsError("NOT_FOUND", "This console has no single sign-on. Sign in with a password.");
  const attempt: Attempt = { by: "single sign-on", from };
  const profile: { email?: unknown } = {};
  const response = await named.run(profile, () => ask(request, sso));
  // The library says 404 of a provider that it could not discover.
  if (!response || response.status === 404) {
    await auditFailure(profile.email, SILENT_PROVIDER.reason, attempt);
    if (request.method === "POST") throw new PdsError("UNREACHABLE", SILENT_PROVIDER.message);
    return new Response(null, { status: 302, headers: { Location: "/sign-in?error=provider_silent" } });
  }
  if ((await auditSuccess(response, attempt)) || response.ok || response.status === 429) return response;
  const code = /[?&]error=(\w+)/.exec(response.headers.get("location") ?? "")?.[1];
  await auditFailure(profile.email, refusalFor(code).reason, attempt);
  return response;
}
