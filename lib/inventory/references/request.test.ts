import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "@/lib/testing/scratch";
import { memberNameFor, planRequest } from "./request";
import { writeZoweScript } from "./zowe-script";

test.each([
  ["program", "PAY-CALCULATE", undefined, "PAY0CALC"],
  ["program", "1STPASS", undefined, "ASTPASS"],
  ["program", "CALCULATETAX", "pli", "CALCTAX"],
  ["program", "EIGHTONE", "pli", "EIGHTONE"],
  ["program", "GET_RATE", undefined, undefined],
  ["copybook", "CUSTOMER-RECORD", undefined, "CUSTOMER"],
  ["copybook", "CUST-RECORD", undefined, undefined],
  ["copybook", "INCLUDES/A.CPY", undefined, undefined],
  ["procedure", "LONGPROCEDURE", undefined, undefined],
  ["transaction", "PAY1", undefined, undefined],
])("the %s %s, in %s, is asked for as %s", (kind, name, language, member) => {
  expect(memberNameFor({ kind, name, language })).toBe(member);
});

test("a copybook is asked from the library of each language that copies it, and a member only once", () => {
  expect(
    planRequest([
      { kind: "copybook", name: "CUSTOMER-A" },
      { kind: "copybook", name: "CUSTOMER" },
      { kind: "copybook", name: "CUSTOMER", language: "pli" },
      { kind: "copybook", name: "REGS", language: "assembler" },
      { kind: "macro", name: "ENTER" },
      { kind: "control-card", name: "SORT1" },
      { kind: "copybook", name: "A-B" },
      { kind: "transaction", name: "PAY1" },
    ]),
  ).toMatchObject({
    libraries: [
      { symbol: "COPYLIB", members: ["CUSTOMER"] },
      { symbol: "PLILIB", members: ["CUSTOMER"] },
      { symbol: "MACLIB", members: ["ENTER", "REGS"] },
      { symbol: "CARDLIB", members: ["SORT1"] },
    ],
    shortened: [{ name: "CUSTOMER-A", member: "CUSTOMER" }],
    invalid: ["A-B"],
    transactions: ["PAY1"],
  });
});

/** Answers the two commands from the folder `host`, which has a folder for each library. */
const ZOWE = `#!/bin/sh
echo "$*" >>calls
case "$1 $2 $3" in
  "zos-files list all-members") ls "host/$4" ;;
  "zos-files download data-set") mkdir -p "\${6%/*}" && cp "host/$(echo "$4" | tr '(' / | tr -d ')')" "$6" ;;
  *) exit 2 ;;
esac
`;

function runScript(libraries, host) {
  const names = ["A$HOME", "#B", "@C", "$$", "GONE"].map((name) => ({ kind: "copybook", name }));
  const script = writeZoweScript(planRequest([...names, { kind: "transaction", name: "\nexit 9" }]));
  const cwd = scratch({ "bin/zowe": ZOWE, "get.sh": script.replace("YOUR.COPYLIB", () => libraries), ...host });
  chmodSync(join(cwd, "bin/zowe"), 0o755);
  const env = { PATH: `${join(cwd, "bin")}:${process.env.PATH}` };
  const result = spawnSync("sh", ["get.sh", "--zosmf-profile", "prod"], { cwd, env, encoding: "utf8" });
  return { ...result, cwd, calls: readFileSync(join(cwd, "calls"), "utf8").trim().split("\n") };
}

test("the script takes each member from the first library that has it, whatever its name", () => {
  const { status, stdout, cwd, calls } = runScript("$A.LIB B.LIB", {
    "host/$A.LIB/A$HOME": "first",
    "host/$A.LIB/GONE2": "",
    "host/B.LIB/A$HOME": "second",
    "host/B.LIB/#B": "",
    "host/B.LIB/@C": "",
    "host/B.LIB/$$": "",
  });
  expect(status).toBe(0);
  const folder = join(cwd, "missing-members/COPYLIB");
  expect(readdirSync(folder).sort()).toEqual(["#B.cpy", "$$.cpy", "@C.cpy", "A$HOME.cpy"]);
  expect(readFileSync(join(folder, "A$HOME.cpy"), "utf8")).toBe("first");
  expect(stdout).toContain("Not found in COPYLIB: GONE\nMembers found: 4.");
  expect(calls.filter((call) => !call.endsWith(" --zosmf-profile prod"))).toEqual([]);
});

test("the script tells a library without the members from a failure, which ends it at once", () => {
  expect(runScript("A.LIB", { "host/A.LIB/OTHER": "" })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("None of the members was found."),
  });
  expect(runScript("NO.LIB A.LIB", { "host/A.LIB/GONE": "" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("NO.LIB could not be listed."),
    calls: { length: 1 },
  });
});
