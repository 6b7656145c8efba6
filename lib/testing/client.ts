import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { scratch } from "./scratch";
import { startServer } from "./server";

export const PASSWORD = "correct horse battery";

/** Every server action of the build, by its name. */
export function serverActions() {
  const { node } = JSON.parse(
    readFileSync(join(import.meta.dirname, "../../.next/server/server-reference-manifest.json"), "utf8"),
  );
  return new Map(
    Object.entries(node).map(([id, { exportedName, workers }]) => [
      exportedName,
      { id, page: addressOf(Object.keys(workers)[0]) },
    ]),
  );
}

/** The address of a page or route from its file, with an id that nothing has. */
export const addressOf = (file: string) =>
  file.replace(/^app|\/\(\w+\)|\/\[\[.*\]\]|\/(page|route)(\.tsx?)?$/g, "").replace(/\[[\w.]+\]/g, "999");

/** Talks to a running console as a program or a page would. */
export function clientOf(url: string, headers = {}) {
  const request = (path: string, init = {}) =>
    fetch(url + path, { redirect: "manual", ...init, headers: { ...headers, ...init.headers } });
  async function api(path: string, body?: object, method = body ? "POST" : "GET") {
    const response = await request(`/api/v1${path}`, { method, body: body && JSON.stringify(body) });
    const reply = response.status === 204 ? undefined : await response.json();
    if (!response.ok) throw Object.assign(new Error(reply.detail), reply);
    return reply;
  }
  /** Gives the action's result, or else the status with which it was kept from running. */
  async function action(name: string, input?: unknown) {
    const { id, page } = serverActions().get(name);
    const response = await request(page, {
      method: "POST",
      headers: { "Next-Action": id, Accept: "text/x-component" },
      body: JSON.stringify([input]),
    });
    const result = /^\w+:(\{"ok":.*)$/m.exec(await response.text())?.[1];
    return result ? JSON.parse(result) : response.status;
  }
  async function upload(name: string, content: string | Uint8Array) {
    const body = Buffer.from(content);
    const tus = {
      "Tus-Resumable": "1.0.0",
      "Upload-Length": String(body.length),
      "Upload-Metadata": `filename ${Buffer.from(name).toString("base64")}`,
    };
    let response = await request("/api/v1/uploads", { method: "POST", headers: tus });
    const location = response.headers.get("location");
    if (location)
      response = await request(location, {
        method: "PATCH",
        headers: { "Tus-Resumable": "1.0.0", "Upload-Offset": "0", "Content-Type": "application/offset+octet-stream" },
        body,
      });
    if (!response.ok) throw new Error(await response.text());
    return { uploadId: location.split("/").at(-1) };
  }
  async function settled(id: number) {
    for (;;) {
      const version = await api(`/versions/${id}`);
      if (![version.job, version.check, version.deployment].some((job) => ["queued", "running"].includes(job?.status)))
        return version;
      await setTimeout(50);
    }
  }
  async function deliver(applicationId: number, name: string, content: string | Uint8Array) {
    return settled((await api(`/applications/${applicationId}/versions`, { source: await upload(name, content) })).id);
  }
  const signIn = (email: string, password = PASSWORD) =>
    request("/api/auth/sign-in/email", {
      method: "POST",
      headers: { "Content-Type": "application/json", Origin: url },
      body: JSON.stringify({ email, password }),
    });
  const as = async (email: string) =>
    clientOf(url, { Cookie: (await signIn(email)).headers.getSetCookie()[0].split(";")[0] });
  return { url, request, api, action, upload, settled, deliver, signIn, as };
}

/** A server that lasts as long as the test. */
export async function served(env = {}, data = scratch(), ...args: string[]) {
  const server = await startServer(data, env, ...args);
  onTestFinished(() => server.stop());
  return { ...server, ...clientOf(server.url), data };
}
