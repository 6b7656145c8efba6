import { expect, test } from "vitest";
import { markExternal } from "@/lib/console/completeness/expectations";
import { addDelivery } from "@/lib/console/deliveries/add-delivery";
import { setDetection } from "@/lib/console/fine-tuning/change-configuration";
import {
  applicationListSchema,
  listApplicationNames,
  listApplications,
} from "@/lib/console/overview/list-applications";
import { getVersion } from "@/lib/console/versions/get-version";
import { delivered, freshConsole, placeWith } from "@/lib/testing/console";
import { program, punched } from "@/lib/testing/fixtures";
import { acceptKnowingly, rejectVersion } from "./decide-version";
import { deliverVersion } from "./deliver-version";
import { getAssessment } from "./get-assessment";
import { getVerdict } from "./get-verdict";
import { reopenVersion } from "./reopen-version";

const programs = (...names) => Object.fromEntries(names.map((name) => [`${name}.cbl`, program(name)]));
const COPYBOOKS = {
  "L.COPYX": punched(
    Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`C${at}`, [`       01 C${at} PIC X.`]])),
  ),
};

async function judged(files, application?, auto?) {
  const key = await delivered(files, application, auto);
  const assessment = await getAssessment(key.version);
  return { ...key, ...assessment, kinds: assessment.reasons.map(({ kind }) => kind) };
}

test.each([
  ["all is there", programs("A"), "fit", [], 0],
  ["a dump has no library", { "X.dat": COPYBOOKS["L.COPYX"] }, "unfit", ["no-members", "unread"], undefined],
  ["a dump has no banner", { ...programs("A"), "X.COPYX": "text\n" }, "unfit", ["unread"], 0],
  ["a copybook is absent", { "A.cbl": program("A", "COPY GONE.") }, "doubtful", ["missing"], 1],
  ["a call is not settled", { "A.cbl": program("A", "CALL WS-NAME.") }, "doubtful", ["unchecked"], undefined],
  ["a file is not known", { ...programs("A"), RATES: "Call Ada.\n" }, "doubtful", ["unrecognised"], 0],
  ["lines are cut", { "L.COPYX": punched({ A: ["x".repeat(90)] }) }, "doubtful", ["warnings"], 0],
])("the verdict where %s", async (_name, files, outcome, kinds, missing) => {
  await freshConsole();
  expect(await judged(files)).toMatchObject({ outcome, kinds, missing });
});

test("a kept verdict gives way to new evidence, and the list of applications filters on it", async () => {
  await freshConsole();
  const { applicationId, version } = await judged({ "A.cbl": program("A", "COPY GONE.") });
  await judged({});
  const listed = async (query) =>
    (await listApplications(applicationListSchema.parse(query))).rows.map(({ name }) => name);
  expect([
    await listed({ missing: "some" }),
    await listed({ verdict: "fit" }),
    await listed({ members: "none" }),
  ]).toEqual([["App 0"], [], ["App 1"]]);
  await markExternal({ applicationId, kind: "copybook", name: "GONE", external: true });
  expect(await getAssessment(version)).toMatchObject({ outcome: "fit", missing: 0 });
  expect(await listed({ verdict: "fit" })).toEqual(["App 0"]);
});

test("losing all programs is a sharp drop even among many copybooks, and a person has to say why it is accepted", async () => {
  await freshConsole();
  const { applicationId } = await judged({ ...COPYBOOKS, ...programs("A", "B"), "C.cbl": program("C", "COPY GONE.") });
  const { versionId, version, reasons } = await judged(COPYBOOKS, applicationId);
  expect(reasons[0]).toMatchObject({
    kind: "drop",
    text: expect.stringContaining("Cobol Program: all 3 members are gone"),
  });
  expect((await getVerdict(version)).missingChange).toMatchObject({ resolved: [], unneeded: [{ name: "GONE" }] });
  await deliverVersion({ versionId });
  await expect(acceptKnowingly({ versionId, comment: "" })).rejects.toMatchObject({ field: "comment" });
  await acceptKnowingly({ versionId, comment: "They were retired" });
  expect((await getVersion({ versionId })).current).toBe(true);
});

test("renaming is no loss", async () => {
  await freshConsole();
  const first = { "A_20261101.cbl": program("A"), "B.cbl": program("B"), C: program("C"), "OLD.cbl": program("D") };
  const { applicationId } = await judged(first);
  const next = {
    "x/A_20261201.cbl": program("A", "EXIT."),
    "x/B.cob": program("B", "EXIT."),
    "x/C.txt": first.C,
    "NEW.cbl": program("D"),
  };
  const { version } = await judged(next, applicationId, true);
  expect((await getVerdict(version)).comparison).toMatchObject({
    counts: { changed: 2, unchanged: 2, added: 0, removed: 0 },
    drops: [],
  });
});

test("a delivered version can be reopened, and a decided one cannot", async () => {
  await freshConsole();
  const { versionId } = await judged({});
  await deliverVersion({ versionId });
  await expect(acceptKnowingly({ versionId, comment: "" })).rejects.toThrow("although it has no members");
  await reopenVersion({ versionId });
  await setDetection({ versionId, auto: true });
  await setDetection({ versionId, auto: false });
  await deliverVersion({ versionId });
  await rejectVersion({ versionId, comment: "" });
  await expect(reopenVersion({ versionId })).rejects.toMatchObject({ code: "CONFLICT" });
});

test("a delivery finds its application by name, or adds it, and a refused one adds nothing", async () => {
  await freshConsole();
  await expect(addDelivery({ application: "Pay", source: { uploadId: "0".repeat(32) } })).rejects.toThrow("expired");
  expect(await listApplicationNames()).toEqual([]);
  await addDelivery({ application: "Pay", source: await placeWith({}) });
  const { id } = await addDelivery({ application: "PAY", source: await placeWith({}), auto: true });
  expect(await getVersion({ versionId: id })).toMatchObject({
    name: "Version 2",
    application: { name: "Pay" },
    configuration: { auto: true },
  });
});
