import { randomBytes } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { identify, isSignInOn } from "@/lib/console/access/identify";
import { CLIENT_HEADER, publicUrl } from "@/lib/console/access/site";
import { actAs, LOCAL_USER } from "@/lib/console/actors/actor";
import type { Actor } from "@/lib/console/actors/roles";
import { PdsError, retryHeader } from "@/lib/errors";
import { limitOf, overLimit } from "@/lib/limits";
import { reportFailure } from "@/lib/report-failure";
import { underRequestId } from "@/lib/request-id";
import { UPLOADS } from "@/lib/uploading";
import { DEVELOPING } from "./installation";
import { observeRequest } from "./observe-request";
import { problemPage } from "./problem-page";
import { clientOf, refusalOf } from "./request-guard";
import { takingTurns } from "./turns";

const ASSET = /^\/(_next\/static\/|(icon\.svg|manifest\.webmanifest|robots\.txt)$)/;

/** What needs no session. A server action is a POST to a page, so none is among these. */
function isOpen(method: string | undefined, path: string): boolean {
  if (path.startsWith("/api/auth/")) return true;
  return (method === "GET" || method === "HEAD") && (path === "/sign-in" || path === "/api/health" || ASSET.test(path));
}

/** Next fails on a path that it cannot decode. */
function refuseUndecodable(path: string): void {
  try {
    decodeURIComponent(path);
  } catch {
    throw new PdsError("USAGE", "The address has a % that starts no UTF-8 character. Write a % itself as %25.");
  }
}

function setHeaders(request: IncomingMessage, response: ServerResponse, site: URL | undefined): void {
  const nonce = randomBytes(16).toString("base64");
  // MUI and CodeMirror write style elements and attributes as they go.
  const policy = `default-src 'self'; script-src 'self' 'nonce-${nonce}'${DEVELOPING ? " 'unsafe-eval'" : ""}; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'`;
  // Next takes the nonce for its own scripts from the request.
  Object.assign(request.headers, { "content-security-policy": policy, "x-nonce": nonce });
  const headers = {
    "Content-Security-Policy": policy,
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
    ...(site?.protocol === "https:" && { "Strict-Transport-Security": "max-age=31536000" }),
  };
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
}

function refuse({ method, headers, url = "/" }: IncomingMessage, response: ServerResponse, thrown: unknown): void {
  const problem = reportFailure(thrown);
  const anonymous = problem.code === "UNAUTHENTICATED";
  const isPage = method === "GET" && !url.startsWith("/api/");
  const browsing = isPage && headers.accept?.includes("text/html");
  if (anonymous && (browsing || (isPage && headers.rsc))) {
    response
      .writeHead(303, { Location: `/sign-in?next=${encodeURIComponent(url.replace(/[?&]_rsc=[^&]*/, ""))}` })
      .end();
    return;
  }
  const challenge = anonymous ? { "WWW-Authenticate": "Bearer" } : {};
  const type = browsing ? "text/html; charset=utf-8" : "application/problem+json";
  response
    .writeHead(problem.status, { "Content-Type": type, ...challenge, ...retryHeader(problem) })
    .end(browsing ? problemPage(problem) : JSON.stringify(problem));
}

/** Stands before every page, action and route: it finds out who asks, and lets no stranger further than the sign-in. */
export function gate(pages: RequestListener): RequestListener {
  const site = publicUrl();
  const turnOf = takingTurns();
  let signInOn = false;

  async function admit(request: IncomingMessage, response: ServerResponse): Promise<Actor | undefined> {
    const { method, headers, url = "" } = request;
    const arrival = { method, headers, peer: request.socket.remoteAddress ?? "" };
    await turnOf(response);
    // The path as a router resolves it, so that no dots lead from an open one to another.
    const { pathname } = new URL(`http://console${url.startsWith("/") ? url : "/"}`);
    // It has to answer while the database does not, so nobody is looked up for it. It tells everyone the same.
    if (url.split("?")[0] === "/api/ready" && (method === "GET" || method === "HEAD")) return undefined;
    signInOn ||= await isSignInOn();
    const refusal = refusalOf(arrival, signInOn, site);
    if (refusal) throw new PdsError("FORBIDDEN", refusal);
    refuseUndecodable(pathname);
    if (!pathname.startsWith(UPLOADS) && Number(headers["content-length"]) > limitOf("PDS_MAX_REQUEST_BYTES"))
      throw overLimit("PDS_MAX_REQUEST_BYTES", "The request");
    headers[CLIENT_HEADER] = clientOf(arrival);
    // Next checks an action's origin against this.
    if (site && headers.origin === site.origin) headers["x-forwarded-host"] = site.host;
    if (!signInOn) return LOCAL_USER;
    const credentials = new Headers(
      ["cookie", "authorization", "x-api-key"].flatMap((name): [string, string][] =>
        headers[name] ? [[name, String(headers[name])]] : [],
      ),
    );
    const actor = ASSET.test(pathname) ? undefined : await identify(credentials);
    if (actor || isOpen(method, pathname)) return actor;
    throw new PdsError("UNAUTHENTICATED", "Sign in, or send a valid API key as X-API-KEY or as a bearer token.");
  }

  return (request, response) => {
    const observed = observeRequest(request, response);
    setHeaders(request, response, site);
    underRequestId(observed.id, () =>
      admit(request, response).then(
        (actor) => {
          observed.actor = actor;
          return actAs(actor, () => pages(request, response));
        },
        (error) => refuse(request, response, error),
      ),
    );
  };
}
