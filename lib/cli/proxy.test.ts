import { execFile } from "node:child_process";
import { createServer, request } from "node:http";
import { promisify } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { PASSWORD, served } from "@/lib/testing/client";
import { punched } from "@/lib/testing/fixtures";
import { listening } from "@/lib/testing/network";
import { scratch } from "@/lib/testing/scratch";
import { cleanEnvironment, PROGRAM } from "@/lib/testing/server";
import { proxyFor } from "./proxy";

const NONE = { http_proxy: "", https_proxy: "", no_proxy: "", HTTP_PROXY: "", HTTPS_PROXY: "", NO_PROXY: "" };

function hostFor(url, env) {
  for (const [name, value] of Object.entries({ ...NONE, ...env })) vi.stubEnv(name, value);
  return proxyFor(new URL(url))?.host;
}

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["https://pds.example", "", "secure.example:1"],
  ["http://pds.example", "", "plain.example:2"],
  ["http://localhost:3000", "", undefined],
  ["https://pds.example", "*", undefined],
  ["https://a.pds.example", "other, PDS.example", undefined],
  ["https://a.pds.example", "*.pds.example:443", undefined],
  ["https://pds.example", "pds.example:8443,s.example", "secure.example:1"],
  ["https://192.0.2.7", "192.0.2.0/24", undefined],
  ["https://192.0.2.7", "192.0.2.8,2.7,192.0.2.0/99", "secure.example:1"],
  ["https://[2001:db8::1]", "2001:db8::/32", undefined],
])("%s with NO_PROXY=%s goes through %s", (url, NO_PROXY, host) => {
  expect(hostFor(url, { HTTPS_PROXY: "secure.example:1", http_proxy: "http://plain.example:2", NO_PROXY })).toBe(host);
});

test("a proxy of another kind is refused, without its password", () => {
  expect(() => hostFor("https://pds.example", { HTTPS_PROXY: "socks5://ada:secret@proxy.example" })).toThrow(
    /^HTTPS_PROXY is not an address(?!.*secret)/,
  );
});

const deliver = (url, env) => {
  const cwd = scratch({ "A.COPYX": punched({ A: ["1"] }) });
  const args = [PROGRAM, "deliver", "A.COPYX", "--server-url", url, "--app-name", "Pay", "--auto-create"];
  const options = { cwd, env: cleanEnvironment({ ...NONE, XDG_CACHE_HOME: cwd, ...env }) };
  return promisify(execFile)(process.execPath, args, options);
};

test("deliver sends its calls and its upload through the proxy", async () => {
  const server = await served();
  const ada = { name: "Ada", email: "ada@example.com", role: "administrator", password: PASSWORD };
  await server.action("addUserAction", ada);
  const { value: PDS_API_KEY } = await (await server.as(ada.email)).action("createApiKeyAction", { name: "CI" });
  const seen = new Set();
  const HTTP_PROXY = await listening((incoming, response) => {
    const { method, headers, url } = incoming;
    const { pathname, search } = new URL(url);
    seen.add(method);
    incoming.pipe(
      request(server.url + pathname + search, { method, headers }, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  });
  expect((await deliver(server.url, { HTTP_PROXY, PDS_API_KEY })).stdout).toContain("1 member");
  expect([...seen]).toEqual(["GET", "POST", "PATCH"]);
  seen.clear();
  await deliver(server.url, { HTTP_PROXY, PDS_API_KEY, NO_PROXY: "127.0.0.1" });
  expect([...seen]).toEqual([]);
});

test("for HTTPS it asks for a tunnel, and names a proxy that refuses", async () => {
  const asked = [];
  const proxy = await listening(
    createServer().on("connect", ({ url, headers }, socket) => {
      asked.push(url, headers["proxy-authorization"], headers["x-api-key"]);
      socket.end("HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n");
    }),
  );
  const { host } = new URL(await listening(() => {}));
  const env = { HTTPS_PROXY: proxy.replace("//", "//ada:secret@"), PDS_API_KEY: "key" };
  const { stderr } = await deliver(`https://${host}`, env).catch((error) => error);
  expect(asked).toEqual([host, `Basic ${btoa("ada:secret")}`, undefined]);
  expect(stderr).toContain(`through the proxy ${new URL(proxy).host}, answered 407`);
});
