/** `PDS_KILLS=50 npx vitest run faults` runs the long form. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { db } from "@/lib/db/database";
import { served } from "@/lib/testing/client";
import { pdsConsole } from "@/lib/testing/command";
import { firstSchema, freshConsole } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";
import { start } from "@/lib/testing/server";

const KILLS = Number(process.env.PDS_KILLS ?? 4);
const MEMBERS = 1500;
const LONG = { timeout: 120_000 + KILLS * 20_000 };
const shares = fc.sample(fc.nat(999), { seed: 1964, numRuns: KILLS, unbiased: true }).map((value) => value / 1000);

const dumpOf = (mark, members = MEMBERS) =>
  punched(
    Object.fromEntries(
      Array.from({ length: members }, (_, index) => [`M${index}`, Array(40).fill(`      * ${mark}`.padEnd(70, "."))]),
    ),
  );

/** `promised` gets each state that the server has confirmed. */
async function deliverAndAccept(server, mark, promised = new Map()) {
  const { id } = await server.api("/applications/1/versions", {
    name: mark,
    source: await server.upload("L.COPYX", dumpOf(mark)),
  });
  promised.set(id, ["opened", "delivered", "accepted"]);
  await server.settled(id);
  await server.api(`/versions/${id}/deliver`, {});
  promised.set(id, ["delivered", "accepted"]);
  await server.api(`/versions/${id}/accept`, {});
  promised.set(id, ["accepted"]);
  return server.settled(id);
}

/** The one version that the deployed folder holds, whole. */
function deployedVersion(target) {
  const { ".pds-console.json": marker, ...files } = readTree(join(target, "Pay"));
  const { name } = JSON.parse(marker).version;
  expect(Object.values(files)).toEqual(Array(MEMBERS).fill(`${`      * ${name}`.padEnd(70, ".")}\n`.repeat(40)));
  return name;
}

test(
  `killed at ${KILLS} moments of uploading, extracting, accepting and deploying, it loses nothing`,
  LONG,
  async () => {
    const target = scratch();
    let server = await served();
    await server.action("setDeploymentFolderAction", { path: target });
    await server.api("/applications", { name: "Pay" });
    const began = performance.now();
    await deliverAndAccept(server, "first");
    const duration = performance.now() - began;

    const promised = new Map();
    for (const [round, share] of shares.entries()) {
      // The connection's loss is expected. A refusal is not.
      const work = deliverAndAccept(server, `round ${round}`, promised).catch((error) =>
        expect(error.code).toBeUndefined(),
      );
      await setTimeout(share * duration * 1.2);
      await server.stop("SIGKILL", round % 2 === 0);
      await work;
      server = await served({}, server.data);
      if (existsSync(join(target, "Pay"))) deployedVersion(target);
      const { rows } = await server.api("/applications/1/versions?size=1000");
      for (const { content } of rows) expect(content?.summary.members ?? MEMBERS).toBe(MEMBERS);
      for (const [id, states] of promised) expect(states).toContain(rows.find((row) => row.id === id)?.state);
    }

    const { rows } = await server.api("/applications/1/versions?size=1000");
    for (const { id } of rows) {
      // A job that three kills have interrupted waits to be retried.
      const { job, deployment, current } = await server.settled(id);
      if (job) await server.api(`/versions/${id}/extract`, {});
      if (current && deployment.status !== "done") await server.api(`/versions/${id}/make-current`, {});
      expect((await server.settled(id)).content.summary.members).toBe(MEMBERS);
    }
    expect(rows.filter(({ current }) => current).map(({ name }) => name)).toEqual([deployedVersion(target)]);
    await expect
      .poll(
        () => [
          readdirSync(target),
          readdirSync(join(server.data, "packages")).filter((name) => !name.startsWith(".")).length,
        ],
        { timeout: 20_000 },
      )
      // Each package, and the two files that describe it.
      .toEqual([["Pay"], 3 * rows.length]);
    expect(existsSync(join(server.data, "set-aside"))).toBe(false);
    expect(pdsConsole(server.data, "verify", "--data", ".").stdout).toContain(
      `${rows.length} versions checked: 0 faults`,
    );
  },
);

test("killed while it migrates, it migrates whole the next time", LONG, async () => {
  const old = await firstSchema();
  // Enough to keep the copy and the migration busy for a while.
  await db()
    .$executeRaw`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 200000) INSERT INTO "Application" ("name", "nameKey") SELECT i, i FROM n`;
  await db().$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`;
  for (const share of shares.slice(0, Math.ceil(KILLS / 4))) {
    const data = scratch();
    cpSync(old, data, { recursive: true });
    const worker = start(["worker", "--data", data], /waiting/);
    while (!readdirSync(data).some((name) => name.includes("before"))) await setTimeout(1);
    await setTimeout(share * 60);
    await worker.stop("SIGKILL");
    await freshConsole(data);
    expect([await db().application.count(), await db().auditEvent.count()]).toEqual([200_000, 0]);
    expect(readdirSync(data).filter((name) => name.includes("draft"))).toEqual([]);
  }
});

test("stopped as an extraction ends, it first describes the package", async () => {
  const server = await served();
  await server.api("/applications", { name: "Pay" });
  const members = Object.fromEntries(Array.from({ length: 30_000 }, (_, index) => [`M${index}`, ["text"]]));
  await server.deliver(1, "L.COPYX", punched(members));
  await server.stop("SIGTERM", true);
  const endings = readdirSync(join(server.data, "packages")).map((name) => name.replace(/^[^.]+/, ""));
  expect(endings.sort()).toEqual([".zip", ".zip.json", ".zip.rows.gz"]);
});

const mount = (folder) => spawnSync("mount", ["-t", "tmpfs", "-o", "size=24m", "tmpfs", folder]).status === 0;

test(
  "a full disk fails the upload, the extraction or the deployment that met it, and nothing else",
  LONG,
  async ({ skip }) => {
    const small = scratch();
    skip(!mount(small), "It takes the right to mount a tmpfs");
    onTestFinished(() => void spawnSync("umount", ["-l", small]));
    const server = await served({}, join(small, "data"));
    await server.action("setDeploymentFolderAction", { path: small });
    await server.api("/applications", { name: "Pay" });
    const first = await deliverAndAccept(server, "first");
    const full = expect.stringContaining("the disk is full");

    await expect(server.upload("L.COPYX", Buffer.alloc(30e6))).rejects.toThrow();
    await expect.poll(() => readdirSync(join(server.data, "uploads")), { timeout: 20_000 }).toHaveLength(1);
    // Room for this upload, but not for its package too.
    const { bavail, bsize } = statfsSync(small);
    const members = Math.floor((0.7 * bavail * bsize) / dumpOf("large", 1).length);
    expect((await server.deliver(1, "L.COPYX", dumpOf("large", members))).job).toMatchObject({
      status: "failed",
      error: full,
    });
    await server.api("/versions/1/make-current", {});
    expect((await server.settled(1)).deployment).toMatchObject({ status: "failed", error: full });

    expect([deployedVersion(small), (await server.api("/versions/1")).content]).toEqual(["first", first.content]);
    await server.api("/versions/2", undefined, "DELETE");
    expect((await server.deliver(1, "L.COPYX", dumpOf("small", 10))).content.summary.members).toBe(10);
  },
);

test("a full disk fails extract, on whichever thread, and leaves nothing", ({ skip }) => {
  const small = scratch();
  skip(!mount(small), "It takes the right to mount a tmpfs");
  onTestFinished(() => void spawnSync("umount", ["-l", small]));
  const { status, stderr } = pdsConsole(
    scratch({ "L.COPYX": dumpOf("text", 6300) }),
    "extract",
    "L.COPYX",
    "--out",
    small,
  );
  expect([status, stderr, readdirSync(small)]).toEqual([1, expect.stringContaining("the disk is full"), []]);
});

test("a file that changes while it is read fails the job with that cause", async () => {
  const location = scratch({ "L.COPYX": dumpOf("text", 20_000) });
  const server = await served({ PDS_SOURCE_ROOT: location });
  await server.api("/applications", { name: "Pay" });
  const writer = setInterval(() => writeFileSync(join(location, "L.COPYX"), "V\n", { flag: "a" }), 5);
  onTestFinished(() => clearInterval(writer));
  const { id } = await server.api("/applications/1/versions", { source: { location, path: "" } });
  expect((await server.settled(id)).job).toMatchObject({
    status: "failed",
    error: expect.stringContaining("changed while it was read"),
  });
});
