import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";

const PROXY_HEADER = /^(forwarded|via|x-real-ip|x-forwarded-.*)$/;

export interface Arrival {
  method: string | undefined;
  headers: IncomingHttpHeaders;
  /** The address that the connection came from. */
  peer: string;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|(::ffff:)?127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}

/** Why a request is refused whoever sent it, if it is. Other sites' pages, open in the same browser, must not reach the console. */
export function refusalOf({ method, headers, peer }: Arrival, signInOn: boolean, site?: URL): string | undefined {
  const { host = "", origin } = headers;
  const local =
    isLoopback(peer) &&
    isLoopback(host.replace(/:\d+$/, "")) &&
    !Object.keys(headers).some((name) => PROXY_HEADER.test(name));
  if (!signInOn && !local)
    return "Sign-in is off, so this console answers only on its own machine, as localhost and without a proxy. To share it, run: pds-console user add EMAIL";
  const own =
    origin === undefined ||
    origin === site?.origin ||
    [host, headers["x-forwarded-host"]].includes(origin.replace(/^https?:\/\//, ""));
  const reads = method === "GET" || method === "HEAD";
  if (!own && !(reads && signInOn))
    return "This console takes requests only from its own pages. Behind a proxy, set PDS_PUBLIC_URL.";
  return undefined;
}

/** The address in `192.0.2.1:5000`, `[2001:db8::1]:5000` or either without its port. Azure's gateways send the port. */
function addressIn(hop: string): string | undefined {
  const [, bracketed, dotted] = /^(?:\[(.+)\]|((?:::ffff:)?[\d.]+))(?::\d+)?$/i.exec(hop) ?? [];
  // Without brackets, an IPv6 address shows that a port follows only by being no address as a whole.
  const address = [bracketed ?? dotted ?? hop, hop.replace(/:\d+$/, "")].find((each) => isIP(each));
  return address?.replace(/^::ffff:(?=\d+\.)|%.*/gi, "");
}

/** The client's address. A proxy on this machine, or one named in PDS_TRUSTED_PROXIES, is believed about the hop before it. */
export function clientOf({ headers, peer }: Arrival): string {
  const address = peer.replace(/^::ffff:/, "");
  const trusted = isLoopback(address) || process.env.PDS_TRUSTED_PROXIES?.split(/[\s,]+/).includes(address);
  const hop =
    String(headers["x-forwarded-for"] ?? "")
      .split(",")
      .at(-1) ?? "";
  return (trusted && addressIn(hop.trim())) || address;
}
