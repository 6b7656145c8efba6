import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "pg";
import { expect, test } from "vitest";
import { clientOf, served } from "@/lib/testing/client";
import { pdsConsoleWith } from "@/lib/testing/command";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { scratch } from "@/lib/testing/scratch";

const KEPT = join(import.meta.dirname, "../testing/released");
const ENDING = POSTGRESQL ? ".postgresql.tar.gz" : ".sqlite.tar.gz";

async function unpacked(name) {
  const folder = scratch();
  execFileSync("tar", ["-xzf", join(KEPT, name), "-C", folder]);
  const said = JSON.parse(readFileSync(join(folder, "said.json"), "utf8"));
  if (!POSTGRESQL) return { ...said, data: join(folder, "data"), env: {} };
  const env = { DATABASE_URL: await databaseFor(folder) };
  const client = new Client(env.DATABASE_URL);
  await client.connect();
  // Lines that start with a backslash are for psql.
  await client.query(readFileSync(join(folder, "dump.sql"), "utf8").replace(/^\\.*/gm, ""));
  await client.end();
  return { ...said, data: join(folder, "data"), env };
}

test.each(readdirSync(KEPT).filter((name) => name.endsWith(ENDING)))(
  "what a release stored in %s opens whole, and programs get the replies that they got then",
  { timeout: 180_000 },
  async (name) => {
    const { key, replies, files, data, env } = await unpacked(name);
    const server = await served(env, data, "--no-worker");
    const { api, request, settled } = clientOf(server.url, { "X-API-KEY": key });
    for (const [path, reply] of Object.entries(replies)) expect.soft(await api(path), path).toMatchObject(reply);
    async function expectFiles() {
      for (const [path, hash] of Object.entries(files)) {
        const bytes = Buffer.from(await (await request(`/api/v1${path}`)).arrayBuffer());
        expect(createHash("sha256").update(bytes).digest("hex"), path).toBe(hash);
      }
    }
    await expectFiles();
    const viewer = await server.as("viewer@example.com");
    expect(await viewer.api("/applications")).toMatchObject({ total: 2 });
    await expect(viewer.api("/applications", { name: "Mine" })).rejects.toMatchObject({ status: 403 });

    // The job that was queued runs, and a version without originals is checked again.
    await served(env, data);
    expect((await settled(5)).job).toBeUndefined();
    const pathsIn = async (id) => (await api(`/versions/${id}/members`)).rows.map(({ path }) => path);
    expect(await pathsIn(5)).toEqual(await pathsIn(3));
    await api("/versions/1/check", {});
    await settled(1);
    const { rows } = await api("/versions/1/missing");
    expect(rows.map((row) => row.name).sort()).toEqual(["GONE", "TAX"]);
    await expectFiles();
    expect(pdsConsoleWith(env, data, "verify", "--data", data)).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining("Not checked"),
    });
  },
);
