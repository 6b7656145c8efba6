import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { downloadAudit } from "@/lib/console/downloads/download-audit";
import { db } from "@/lib/db/database";
import { freshConsole } from "@/lib/testing/console";
import { audit } from "./audit";
import { auditListSchema, listAudit } from "./list-audit";
import { listAuditChoices } from "./list-audit-choices";

const listed = async (query = {}) => (await listAudit(auditListSchema.parse(query))).rows;
const exported = async (query = {}) =>
  (await text((await downloadAudit(auditListSchema.parse(query))).body)).trimEnd().split("\r\n");

test("details are put in words, also those of actions and keys that are new", async () => {
  await freshConsole();
  const dump = { path: "A, B.txt", libraryContent: "jcl-job", leftMargin: 1 };
  const cases = [
    [{}, []],
    [
      { before: { leftMargin: 1, banner: "A" }, after: { leftMargin: 0, banner: ' "A", b: [' } },
      ["Left margin: 1 → 0", 'Banner prefix: A → ␣"A", b: ['],
    ],
    [
      { after: { neverSeen: true, inner_part: { a: [1, 2] }, constructor: null } },
      ["Never seen: yes", "Inner part: (A: 1, 2)", "Constructor: none"],
    ],
    [{ before: { date: undefined, x: 1 }, after: { date: "2026-01-02" } }, ["Date: none → 2026-01-02", "X: 1 → none"]],
    [
      { before: { dumps: [] }, after: { dumps: [dump] } },
      ["File settings: added A, B.txt (Library content: JCL Job, Left margin: 1)"],
    ],
    [
      { before: { dumps: [dump] }, after: { dumps: [{ ...dump, leftMargin: 0 }] } },
      ["File settings: changed A, B.txt (Left margin: 1 → 0)"],
    ],
    [
      { before: { exclude: ["a", "b"] }, after: { exclude: ["b", "c"] } },
      ["Exclusions: added c", "Exclusions: removed a"],
    ],
    [{ after: 'note: fine, but "odd' }, ['note: fine, but "odd']],
    [{ before: "A*\nB*", after: "A*" }, ["A*, B* → A*"]],
    [{ before: "old.zip" }, ["Was: old.zip"]],
  ];
  for (const [change, details] of cases) {
    await audit("Did something new", "S", change);
    expect.soft((await listed())[0].details).toEqual(details);
  }
});

test("the list and its export are filtered by text, who, action and time", async () => {
  await freshConsole();
  await audit("Added", "one", { after: "100% of PAY_1" });
  await actAs({ name: "Ada", role: "viewer" }, () => audit("Added", "=1+1"));
  await audit("Deleted", "three");
  await db().auditEvent.updateMany({ where: { subject: "one" }, data: { at: new Date("2020-03-04T23:30:00Z") } });
  const cases = [
    [{ q: "pay_1" }, "one"],
    [{ q: "%" }, "one"],
    [{ who: "Ada" }, "=1+1"],
    [{ who: "\0" }, ""],
    [{ action: "Added", who: "Command line" }, "one"],
    [{ from: "2020-03-05T00:00:00+01:00", to: "2020-03-05T23:59:59+01:00" }, "one"],
    [{ from: "2020-03-05T00:00:00Z" }, "three =1+1"],
    [{ from: "yesterday" }, "three =1+1 one"],
  ];
  for (const [query, subjects] of cases)
    expect.soft((await listed(query)).map(({ subject }) => subject).join(" "), JSON.stringify(query)).toBe(subjects);
  expect(await listAuditChoices()).toEqual({ actors: ["Ada", "Command line"], actions: ["Added", "Deleted"] });
  expect(await exported({ action: "Added" })).toEqual([
    "When (UTC),Who,Did,What,Details",
    expect.stringMatching(/,Ada,Added,'=1\+1,$/),
    "2020-03-04 23:30:00,Command line,Added,one,100% of PAY_1",
  ]);
  expect((await listed())[0]).toMatchObject({ action: "Downloaded", subject: "Audit", details: ["Action: Added"] });
});

test("a long export has each event once, in either order", async () => {
  await freshConsole();
  const subjects = Array.from({ length: 1000 }, (_, index) => String(index));
  await db().auditEvent.createMany({
    data: subjects.map((subject) => ({ actor: "A", action: "B", subject, textKey: "" })),
  });
  const column = async (order) => (await exported({ who: "A", order })).slice(1).map((line) => line.split(",")[3]);
  expect(await column("asc")).toEqual(subjects);
  expect(await column("desc")).toEqual(subjects.toReversed());
});
