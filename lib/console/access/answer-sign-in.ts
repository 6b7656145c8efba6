import { PdsError } from "@/lib/errors";
import { type Attempt, auditFailure, auditSuccess } from "./audit-sign-in";
import { auth } from "./auth";
import { limitGuesses } from "./limit-guesses";
import { answerSingleSignOn } from "./single-sign-on";
import { CLIENT_HEADER } from "./site";

const REASONS: Record<number, string> = { 401: "Wrong address or password", 403: "Refused: the user may be disabled" };

/** The library takes JSON and forms. */
function claimedEmail(body: string): unknown {
  try {
    return JSON.parse(body).email;
  } catch {
    return new URLSearchParams(body).get("email");
  }
}

async function signInByPassword(request: Request, from: string): Promise<Response> {
  const attempt: Attempt = { by: "password", from };
  const email = claimedEmail(await request.clone().text());
  const response = await auth().handler(request);
  if (response.ok) await auditSuccess(response, attempt);
  else if (response.status < 500) await auditFailure(email, REASONS[response.status] ?? "Malformed request", attempt);
  return response;
}

/** Of better-auth's routes only these exist. There is none to sign up. */
export function answerSignIn(request: Request): Promise<Response> {
  const route = `${request.method} ${new URL(request.url).pathname.replace("/api/auth/", "")}`;
  const from = request.headers.get(CLIENT_HEADER) ?? "";
  switch (route) {
    case "POST sign-in/email":
      return limitGuesses(route, from, () => signInByPassword(request, from));
    case "POST change-password":
      return limitGuesses(route, from, () => auth().handler(request));
    case "POST sign-in/social":
    case "GET callback/sso":
      return answerSingleSignOn(request, from);
    case "POST sign-out":
      return auth().handler(request);
    default:
      throw new PdsError("NOT_FOUND", "There is no such route.");
  }
}
