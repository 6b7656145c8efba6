import type { Agent } from "node:http";
import { BlockList, isIP } from "node:net";
import { HttpProxyAgent } from "http-proxy-agent";
import { HttpsProxyAgent } from "https-proxy-agent";
import { PdsError } from "@/lib/errors";
import { isLoopback } from "@/lib/server/request-guard";

const variable = (name: string): string => process.env[name.toLowerCase()] || process.env[name] || "";
const unbracketed = (host: string): string => host.replace(/^\[(.*)\]$/, "$1");
const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

function isInRange(address: string, range: string): boolean {
  const [, first = "", bits] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  const all = isIP(first) === 6 ? 128 : 32;
  if (!isIP(first) || Number(bits) > all) return false;
  const list = new BlockList();
  list.addSubnet(first, Number(bits ?? all), familyOf(first));
  return list.check(address, familyOf(address));
}

/** As curl reads NO_PROXY: a name covers its subdomains, and addresses may be given as ranges. */
function isExempt(target: URL): boolean {
  const host = unbracketed(target.hostname);
  const port = target.port || (target.protocol === "https:" ? "443" : "80");
  return variable("NO_PROXY")
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, named = entry, only = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
      const name = unbracketed(named).replace(/^\*?\./, "");
      if (name === "" || only !== port) return false;
      return name === "*" || (isIP(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${name}`));
    });
}

/** The proxy that the environment names for an address, if any. */
export function proxyFor(target: URL): URL | undefined {
  const name = target.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
  const value = variable(name);
  if (!value || isExempt(target)) return undefined;
  const text = value.includes("://") ? value : `http://${value}`;
  const proxy = /^https?:/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  // To a proxy on another machine, localhost is itself.
  if (isLoopback(target.hostname) && !(proxy && isLoopback(proxy.hostname))) return undefined;
  if (proxy) return proxy;
  // The value may hold a password, so it is not repeated.
  throw new PdsError(
    "USAGE",
    `${name} is not an address such as http://proxy.example.com:8080. Correct it, or add ${target.hostname} to NO_PROXY.`,
  );
}

/** HTTPS goes through a tunnel. Plain HTTP is handed to the proxy, since many allow tunnels to port 443 only. */
export function agentThrough(proxy: URL, target: URL): Agent {
  return target.protocol === "https:" ? new HttpsProxyAgent(proxy) : new HttpProxyAgent(proxy);
}
