import { expect, test } from "vitest";
import { clientOf, refusalOf } from "./request-guard";

const host = "localhost:3000";

test.each([
  ["GET", { host }, "::1", [false, false]],
  ["POST", { host, origin: `http://${host}` }, "127.0.0.1", [false, false]],
  ["GET", { host: "other.example" }, "127.0.0.1", [true, false]],
  ["GET", { host }, "192.0.2.1", [true, false]],
  ["GET", { host, "x-forwarded-for": "192.0.2.1" }, "127.0.0.1", [true, false]],
  ["GET", { host, origin: "https://other.example" }, "127.0.0.1", [true, false]],
  ["POST", { host, origin: "https://other.example" }, "127.0.0.1", [true, true]],
  ["POST", { host, origin: "null" }, "127.0.0.1", [true, true]],
  ["POST", { host, origin: "https://pds.example", via: "proxy" }, "127.0.0.1", [true, false]],
])("%s with %j from %s is refused without and with sign-in: %j", (method, headers, peer, refused) => {
  expect(
    [false, true].map((on) => refusalOf({ method, headers, peer }, on, new URL("https://pds.example")) !== undefined),
  ).toEqual(refused);
});

test("only a proxy is believed about the client's address", () => {
  const headers = { "x-forwarded-for": "192.0.2.1, 192.0.2.2" };
  expect(["127.0.0.1", "192.0.2.9"].map((peer) => clientOf({ headers, peer }))).toEqual(["192.0.2.2", "192.0.2.9"]);
});

test.each([
  ["192.0.2.1:51234", "192.0.2.1"],
  ["[2001:db8::1]:51234", "2001:db8::1"],
  ["[2001:db8::1]", "2001:db8::1"],
  ["2001:db8::1:443", "2001:db8::1:443"],
  ["2001:db8::1:51234", "2001:db8::1"],
  ["::ffff:192.0.2.1:51234", "192.0.2.1"],
  ["unknown", "127.0.0.1"],
])("a forwarded %s is the client %s", (hop, client) => {
  expect(clientOf({ headers: { "x-forwarded-for": `192.0.2.9, ${hop}` }, peer: "127.0.0.1" })).toBe(client);
});
