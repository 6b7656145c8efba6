import http, { type Agent, type IncomingMessage } from "node:http";
import https from "node:https";
import { json } from "node:stream/consumers";
import { causeOf, codeOf, ERROR_CODES, type ErrorCode, PdsError } from "@/lib/errors";
import { agentThrough, proxyFor } from "./proxy";

const SILENCE_MS = 300_000;

/** Talks to a console's REST API, with the key in PDS_API_KEY. */
export class ApiClient {
  readonly origin: string;
  readonly headers: Record<string, string> = process.env.PDS_API_KEY
    ? { "X-API-KEY": process.env.PDS_API_KEY.trim() }
    : {};
  /** Set where requests go through a proxy. */
  readonly agent: Agent | undefined;
  private readonly route: string;
  private readonly suspects: string;

  constructor(url: string) {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url))
      throw new PdsError("USAGE", `--server-url: "${url}" is not an address such as https://pds.example.com.`);
    const target = new URL(url);
    const proxy = proxyFor(target);
    this.origin = target.origin;
    this.agent = proxy && agentThrough(proxy, target);
    this.route = proxy ? `${this.origin}, through the proxy ${proxy.host},` : this.origin;
    this.suspects = proxy ? "--server-url, the proxy's address and password, NO_PROXY" : "--server-url";
  }

  /** Not `fetch`, which takes no agent. No redirect is followed: it would take the key to another host. */
  private send(path: string, body: object | undefined): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      const request = (this.origin.startsWith("https:") ? https : http).request(`${this.origin}/api/v1${path}`, {
        method: body ? "POST" : "GET",
        headers: { ...this.headers, "Content-Type": "application/json", "User-Agent": "pds-console" },
        agent: this.agent,
        timeout: SILENCE_MS,
      });
      request.on("timeout", () => request.destroy(new Error("it does not answer")));
      request.on("response", resolve).on("error", reject);
      request.end(body && JSON.stringify(body));
    });
  }

  /** A GET, or with a body a POST. */
  async call<Reply>(path: string, body?: object): Promise<Reply> {
    const response = await this.send(path, body).catch((cause) => {
      throw new PdsError(
        "UNREACHABLE",
        `${this.route} cannot be reached: ${causeOf(cause) || codeOf(cause)}. Check ${this.suspects}, and that the console runs.`,
        { cause },
      );
    });
    const status = response.statusCode ?? 0;
    const reply = await json(response).catch(() => undefined);
    if (status < 300 && reply) return reply as Reply;
    const { code = "", detail = "" } = (reply ?? {}) as { code?: string; detail?: string };
    if (!Object.hasOwn(ERROR_CODES, code))
      throw new PdsError(
        "UNREACHABLE",
        `${this.route} answered ${status}, and not as a PDS Console does. Check ${this.suspects}.`,
      );
    const advice = code === "UNAUTHENTICATED" ? "The console needs a valid API key. Put one in PDS_API_KEY." : detail;
    throw new PdsError(code as ErrorCode, advice);
  }
}
