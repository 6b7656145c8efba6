import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { chooseDataFolder } from "@/lib/store/data-folder";
import { listening } from "@/lib/testing/network";
import { scratch } from "@/lib/testing/scratch";
import { actionKey, createHttpServer } from "./http-server";

test("headers that never end are cut off, while a slow body and an idle connection stay", async () => {
  const server = createHttpServer().on("request", async (request, response) => response.end(await text(request)));
  const { port } = new URL(await listening(server));
  const [idle, slow, endless] = [0, 1, 2].map(() => connect(Number(port), "127.0.0.1").setEncoding("utf8"));
  const reply = async (socket, bytes) => {
    socket.write(bytes);
    return (await once(socket, "data"))[0];
  };
  const get = "GET / HTTP/1.1\r\nHost: localhost\r\n";
  expect(await reply(idle, `${get}\r\n`)).toContain("Keep-Alive: timeout=620");
  slow.write("PATCH / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2\r\n\r\no");
  expect(await reply(endless, get)).toContain("408");
  expect(await reply(idle, `${get}\r\n`)).toContain("200 OK");
  expect(await reply(slow, "k")).toMatch(/ok$/);
});

test("the key for actions' arguments is the installation's own", () => {
  const [first, second] = [scratch(), scratch()];
  const [one, other, again] = [first, second, first].map((folder) => {
    chooseDataFolder(folder);
    return actionKey();
  });
  expect([one === again, one === other, atob(one).length]).toEqual([true, false, 32]);
});
