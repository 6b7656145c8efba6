import { text } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import { addSource } from "@/lib/console/fine-tuning/change-sources";
import { getVersion } from "@/lib/console/versions/get-version";
import { delivered, freshConsole, placeWith, runJobs } from "@/lib/testing/console";
import { program, punched } from "@/lib/testing/fixtures";
import { getCompleteness } from "./get-completeness";
import { downloadRequest, getRequest } from "./request-missing";

beforeEach(async () => void (await freshConsole()));

async function followedUp({ versionId }, files) {
  await addSource({ versionId, source: await placeWith(files) });
  await runJobs();
  return getVersion({ versionId });
}

test("what the job punches for long names and for PL/I satisfies them", async () => {
  const key = await delivered(
    {
      "P.cbl": program("P", "COPY CUSTOMER-RECORD.", "CALL 'PAY-CALCULATE'"),
      "Q.pli": " Q: PROC OPTIONS(MAIN);\n %INCLUDE RATES;\n END Q;\n",
    },
    undefined,
    true,
  );
  const job = await text((await downloadRequest({ ...key, format: "jcl" })).body);
  const steps = [...job.matchAll(/DSN=&SYSUID\.\.(\S+),[^*]*\*\n.*\n {2}MEMBER NAME=(\S+)/g)];
  const members = {
    CUSTOMER: ["       01 CUSTOMER PIC X."],
    RATES: [" DCL RATE FIXED DEC(5,2);"],
    PAY0CALC: program("PAY0CALC").split("\n"),
  };
  expect(steps.map(([, dump, name]) => `${dump} ${name}`)).toEqual([
    "COPYLIB.COPYX CUSTOMER",
    "PLILIB.PLIX RATES",
    "SRCLIB.COBX PAY0CALC",
  ]);
  const dumps = steps.map(([, dump, name]) => [`ADA.${dump}`, punched({ [name]: members[name] })]);
  expect((await getCompleteness(await followedUp(key, Object.fromEntries(dumps)))).missing).toEqual([]);
});

test("an empty follow-up says that none of the members was found, with or without a library", async () => {
  const key = await delivered({ "P.cbl": program("P", "COPY A.", "CALL 'B'") });
  const version = await followedUp(key, { "ADA.COPYLIB.COPYX": "", "ADA.SRCLIB.COBX": "\r\n", "EMPTY.cpy": "" });
  expect(version.content.summary.findings).toEqual([{ code: "EMPTY_REPLY", severity: "warning", count: 2 }]);
  expect((await getRequest(version, [])).emptyReplies).toEqual(["ADA.COPYLIB.COPYX", "ADA.SRCLIB.COBX"]);
});

test("an empty dump in the first source stays an error", async () => {
  const { version } = await delivered({ "P.cbl": program("P"), "ADA.COPYLIB.COPYX": "" });
  expect(version.content.summary.findings).toEqual([{ code: "NO_BANNER", severity: "error", count: 1 }]);
});
