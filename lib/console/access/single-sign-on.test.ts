import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/db/database";
import { freshConsole } from "@/lib/testing/console";
import { listening } from "@/lib/testing/network";
import { answerSignIn } from "./answer-sign-in";
import { identify } from "./identify";
import { refusalFor } from "./sign-on-refusals";
import { CLIENT_HEADER } from "./site";
import { addUser } from "./users";

const SITE = "http://localhost";
const ADA = { name: "Ada", email: "ada@example.com", role: "administrator", password: "correct horse battery" };

/** A console, and a provider that vouches for `claims` and never answers at `silentAt`. */
async function withProvider(trust = "") {
  const provider = { claims: {}, silentAt: "" };
  const issuer = await listening(({ url }, response) => {
    if (url === provider.silentAt) return;
    const discovery = {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      userinfo_endpoint: `${issuer}/user`,
      id_token_signing_alg_values_supported: ["RS256"],
    };
    const reply = { "/token": { access_token: "token" }, "/user": { sub: "1", name: "N", ...provider.claims } }[url];
    response.writeHead(200, { "Content-Type": "application/json" }).end(JSON.stringify(reply ?? discovery));
  });
  const env = { PDS_PUBLIC_URL: SITE, PDS_OIDC_ISSUER: issuer, PDS_OIDC_CLIENT_ID: "pds", PDS_OIDC_TRUST_EMAIL: trust };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  await freshConsole();
  await addUser(ADA);
  return provider;
}

const send = (route, body, cookie = "") =>
  answerSignIn(
    new Request(`${SITE}/api/auth/${route}`, {
      method: body ? "POST" : "GET",
      headers: { "Content-Type": "application/json", Origin: SITE, [CLIENT_HEADER]: "192.0.2.1", cookie },
      body: body && JSON.stringify(body),
    }),
  );
const cookieOf = ({ headers }) =>
  headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
const begin = () => send("sign-in/social", { provider: "sso", callbackURL: "/in", errorCallbackURL: "/sign-in" });

/** Gives who is signed in, or else what the sign-in page says. */
async function signOn() {
  const begun = await begin();
  const state = new URL((await begun.json()).url).searchParams.get("state");
  const back = await send(`callback/sso?code=1&state=${state}`, undefined, cookieOf(begun));
  const actor = await identify(new Headers({ cookie: cookieOf(back) }));
  return actor?.name ?? refusalFor(new URL(back.headers.get("location"), SITE).searchParams.get("error")).message;
}

const audited = async () =>
  (await db().auditEvent.findMany({ where: { after: { contains: "single sign-on" } }, orderBy: { id: "asc" } })).map(
    ({ action, subject }) => `${action}: ${subject}`,
  );

test("each refusal names its cause, and is audited with the address that the provider gave", async () => {
  const provider = await withProvider();
  for (const [claims, outcome] of [
    [{ email: ADA.email }, /email_verified.*PDS_OIDC_TRUST_EMAIL/],
    [{ email: "eve@example.com", email_verified: true }, /no user here has your email address/],
    [{}, /sent no email address/],
    [{ email: ADA.email, email_verified: true }, /^Ada </],
  ]) {
    provider.claims = claims;
    expect(await signOn()).toMatch(outcome);
  }
  await db().user.updateMany({ data: { disabled: true } });
  expect(await signOn()).toMatch(/your user is disabled/);
  expect(await audited()).toEqual([
    "Failed to sign in: ada@example.com",
    "Failed to sign in: eve@example.com",
    "Failed to sign in: No address",
    "Signed in: ada@example.com",
    "Failed to sign in: ada@example.com",
  ]);
});

test("a trusted provider needs no email_verified, and an office can sign on at once", async () => {
  const provider = await withProvider("true");
  provider.claims = { email: ADA.email };
  for (let count = 0; count < 12; count++) expect(await signOn()).toMatch(/^Ada </);
  await begin();
  expect(await db().verification.count()).toBe(0);
});

test("a silent provider holds up neither passwords nor sessions, and is used again once it answers", async () => {
  const provider = await withProvider("true");
  Object.assign(provider, { claims: { email: ADA.email }, silentAt: "/.well-known/openid-configuration" });
  const waiting = begin().catch((error) => error);
  const cookie = cookieOf(await send("sign-in/email", ADA));
  expect(await identify(new Headers({ cookie }))).toMatchObject({ role: "administrator" });
  expect(await waiting).toMatchObject({ code: "UNREACHABLE", message: expect.stringContaining("did not answer") });

  provider.silentAt = "/token";
  expect(await signOn()).toMatch(/did not answer/);
  provider.silentAt = "";
  expect(await signOn()).toMatch(/^Ada </);
});
