/**
 * Has a release fill a data folder, and keeps the folder with the release's replies, for `released.test.ts`.
 *   node lib/testing/released/make.js BUILT_CHECKOUT OUT.tar.gz
 * With DATABASE_URL, which names an empty database, a dump of that is kept too.
 */
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";

const [release, out] = process.argv.slice(2).map((path) => resolve(path));
const PROGRAM = join(release, "dist/pds-console.js");
const PASSWORD = "correct horse battery";
const folder = mkdtempSync(join(tmpdir(), "released-"));
const data = ["--data", join(folder, "data")];

async function start(...args) {
  const child = spawn(process.execPath, [PROGRAM, ...args, ...data], { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => child.kill());
  let said = "";
  while (!/http|waiting/.test(said)) said += await once(child.stdout, "data");
  return { url: /http\S+/.exec(said)?.[0], stop: () => child.kill() && once(child, "exit") };
}

const addUser = (...args) =>
  execFileSync(process.execPath, [PROGRAM, "user", "add", ...args, ...data], { input: PASSWORD });
addUser("ada@example.com");
addUser("viewer@example.com");
const server = await start("serve", "--port", "0", "--no-worker");
const worker = await start("worker");

async function request(path, init) {
  const response = await fetch(server.url + path, init);
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response;
}
const signedIn = await request("/api/auth/sign-in/email", {
  method: "POST",
  headers: { "Content-Type": "application/json", Origin: server.url },
  body: JSON.stringify({ email: "ada@example.com", password: PASSWORD }),
});
const cookie = signedIn.headers.getSetCookie()[0].split(";")[0];

async function action(name, input) {
  const { node } = JSON.parse(readFileSync(join(release, ".next/server/server-reference-manifest.json"), "utf8"));
  const [id, { workers }] = Object.entries(node).find(([, { exportedName }]) => exportedName === name);
  const page = Object.keys(workers)[0].replace(/^app|\/\(\w+\)|\/page$/g, "");
  const headers = { Cookie: cookie, "Next-Action": id, Accept: "text/x-component" };
  const response = await request(page.replace(/\[\w+\]/g, "1"), {
    method: "POST",
    headers,
    body: JSON.stringify([input]),
  });
  const result = JSON.parse(/^\w+:(\{"ok":.*)$/m.exec(await response.text())[1]);
  if (!result.ok) throw new Error(JSON.stringify(result));
  return result.value;
}
const key = await action("createApiKeyAction", { name: "Pipeline" });
const call = (path, init = {}) =>
  request(`/api/v1${path}`, { ...init, headers: { "X-API-KEY": key, ...init.headers } });
const post = async (path, body = {}) => (await call(path, { method: "POST", body: JSON.stringify(body) })).json();

async function upload(files) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [path, text] of Object.entries(files)) await zip.add(path, new TextReader(text));
  const body = await zip.close();
  const tus = {
    "Tus-Resumable": "1.0.0",
    "Upload-Length": body.length,
    "Upload-Metadata": `filename ${btoa("pay.zip")}`,
  };
  const uploadId = (await call("/uploads", { method: "POST", headers: tus })).headers.get("location").split("/").at(-1);
  const headers = { "Tus-Resumable": "1.0.0", "Upload-Offset": 0, "Content-Type": "application/offset+octet-stream" };
  await call(`/uploads/${uploadId}`, { method: "PATCH", headers, body });
  return { uploadId };
}
async function settled({ id }) {
  while ((await (await call(`/versions/${id}`)).json()).job) await setTimeout(100);
}

const punched = (members) =>
  Object.entries(members)
    .flatMap(([name, lines]) => [`VMEMBER NAME  ${name}\n`, ...lines.map((line) => `V${line}\n`)])
    .join("");
const delivery = (field) => ({
  "PAY.COPYX": punched({
    CUSTREC: ["ALIASES      CUST", `       01 ${field} PIC X.`],
    EMPTY: [],
    "$ADR#1@": ["      * Größe"],
  }),
  "PAY.SRC": punched({
    PAY: [
      "IDENTIFICATION DIVISION.",
      "PROGRAM-ID. PAY.",
      "COPY CUSTREC.",
      "COPY GONE.",
      "COPY BOUGHT.",
      "CALL 'TAX'.",
    ].map((line) => `       ${line}`),
  }),
  "jobs/DECK": "./ ADD NAME=NIGHTLY\n//NIGHTLY JOB\n//RUN EXEC PGM=PAY\n./ ENDUP\n",
  "loose/RATES.cpy": "       01 RATE PIC 9.\n",
  "old/notes.txt": "Not needed.\n",
  "README.md": "# Payroll\n",
});
const add = async (name, field) => post("/applications/1/versions", { name, source: await upload(delivery(field)) });

await post("/libraries", { libraryExtension: "SRC", libraryContent: "cobol-program" });
await post("/applications", { name: "Payroll & Löhne" });
await post("/applications", { name: "Nothing yet" });
const DECK = { path: "jobs/DECK", libraryContent: "jcl-job", banner: "./ ADD", leftMargin: 0 };
await settled(await add("January", "FIRST"));
await post("/versions/1/file-settings", { settings: DECK });
await post("/versions/1/exclusions", { exclude: ["old/"] });
await settled(await post("/versions/1/extract"));
await post("/versions/1/deliver");
await post("/versions/1/accept", { comment: "As agreed" });
await post("/versions/1/delete-originals");
await settled(await add("February", "SECOND"));
await post("/versions/2/deliver");
await post("/versions/2/reject", { comment: "Wrong month" });
await settled(await add("March", "THIRD"));
await post("/versions/3/deliver");
await settled(await add("April", "FOURTH"));
await settled(await post("/versions/4/sources", { source: await upload({ "GONE.cpy": "       01 GONE PIC X.\n" }) }));
await action("markExternalAction", { applicationId: 1, kind: "copybook", name: "BOUGHT", external: true });
await worker.stop();
await add("May", "QUEUED");

const replies = {};
const files = {};
const hashOf = async (path) =>
  createHash("sha256")
    .update(Buffer.from(await (await call(path)).arrayBuffer()))
    .digest("hex");
const paths = ["/applications", "/applications/1", "/applications/1/versions", "/libraries", "/versions/2/comparison"];
for (const id of [1, 2, 3, 4])
  paths.push(
    ...["", "/members", "/findings", "/missing", "/extraction", "/report"].map((end) => `/versions/${id}${end}`),
  );
for (const path of paths) replies[path] = await (await call(path)).json();
for (const id of [1, 2, 3, 4]) {
  const members = replies[`/versions/${id}/members`].rows.map(({ path }) => `file?path=${encodeURIComponent(path)}`);
  for (const end of ["download", ...members]) files[`/versions/${id}/${end}`] = await hashOf(`/versions/${id}/${end}`);
}
await server.stop();

writeFileSync(join(folder, "said.json"), JSON.stringify({ key, replies, files }));
if (process.env.DATABASE_URL)
  execFileSync("pg_dump", ["--inserts", "--no-owner", "-f", join(folder, "dump.sql"), process.env.DATABASE_URL]);
execFileSync("tar", ["--owner=0", "--group=0", "--numeric-owner", "-czf", out, "-C", folder, "."]);
rmSync(folder, { recursive: true });
