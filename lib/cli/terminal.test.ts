import { expect, test } from "vitest";
import { pdsConsole } from "@/lib/testing/command";
import { punched } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";

const NAME = "A\u202eB\u009bC\u2066";
const DUMP = `in/${NAME}.COPYX`;

test.each([
  ["check", "in"],
  ["extract", "in", "--out", "out"],
  ["inspect", DUMP],
  ["check", `${NAME}.gone`],
])("%s prints no control or bidirectional character, and its JSON still has the name", (...args) => {
  const run = (...more) =>
    pdsConsole(scratch({ [DUMP]: punched({ M: ["x".repeat(90)], N: ["1"] }) }), ...args, ...more);
  const [plain, json] = [run(), run("--json")];
  expect(plain.stdout + plain.stderr).toContain("A·B·C·");
  expect(plain.stdout + plain.stderr + json.stdout + json.stderr).not.toMatch(/[\u202e\u009b\u2066]/);
  expect(JSON.stringify(JSON.parse(json.stdout))).toContain(NAME);
});
