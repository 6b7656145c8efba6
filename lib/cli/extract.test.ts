import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { extracted } from "@/lib/testing/extracted";
import { punched, zipOf } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";

test("--json prints the report, and --out gets only the delivery's files", () => {
  const folder = scratch({ "PAY.COPYX": punched({ A: ["1", "2"] }) });
  const { status, stdout, stderr } = pdsConsole(folder, "extract", "PAY.COPYX", "--out", "out", "--json");
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toMatchObject({
    dumps: [{ path: "PAY.COPYX", encoding: "utf-8", members: 1 }],
    members: [{ name: "A", path: "PAY.COPYX/A.cpy", content: "cobol-copybook", lines: 2, bytes: 4, aliases: [] }],
    findings: [],
  });
  expect(readTree(join(folder, "out"))).toEqual({ "PAY.COPYX/A.cpy": "1\n2\n" });
});

test("a dump that detection leaves whole gets advice that fits the command line", () => {
  const folder = scratch({ "PAY.CPY": punched({ A: ["1"], B: ["2"] }) });
  expect(pdsConsole(folder, "check", "PAY.CPY", "--auto").stdout).toContain('under "dumps" in a --settings file');
});

test("flags make the input one dump", () => {
  const folder = scratch({ "x.txt": "%% A\n1\n" });
  pdsConsole(folder, "extract", "x.txt", "--out", "out", "--banner", "%%", "--left-margin", "0", "--content", "rexx");
  expect(readTree(join(folder, "out"))).toEqual({ "x.txt/A.rexx": "1\n" });
});

test.each([
  [0, "cut.COPYX --out out"],
  [1, "cut.COPYX --out out --strict"],
  [1, "none.COPYX --out out"],
  [1, "absent.zip --out out"],
  [2, "cut.COPYX"],
  [2, "cut.COPYX --out ."],
  [2, "cut.COPYX --out out --left-margin x"],
])("exit code %i: extract %s", (status, args) => {
  const folder = scratch({ "cut.COPYX": punched({ A: ["x".repeat(90)] }), "none.COPYX": "text\n" });
  expect(pdsConsole(folder, "extract", ...args.split(" ")).status).toBe(status);
});

test("an archive that fails half way leaves nothing", async () => {
  const zip = await zipOf({ "a.cbl": "first", "b.cbl": "second" }, { level: 0 });
  zip[zip.indexOf("second")] ^= 1;
  const folder = scratch({ "d.zip": zip });
  expect(pdsConsole(folder, "extract", "d.zip", "--out", "out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("d.zip is damaged"),
  });
  expect(existsSync(join(folder, "out"))).toBe(false);
});

test("without WebAssembly, it gives the same", () => {
  const folder = scratch({ "in/L.COPYX": punched({ A: ["       COPY GONE.", "x".repeat(90)] }), "in/P.cbl": "a\nb\n" });
  const check = (env) => pdsConsoleWith(env, folder, "check", "in", "--json").stdout;
  expect(JSON.parse(check({})).missing).toMatchObject([{ name: "GONE" }]);
  expect(check({ NODE_OPTIONS: "--jitless" })).toBe(check({}));
});

test("a delivery that is large enough for a second thread gives the files that one thread does", async () => {
  const members = Object.fromEntries(
    Array.from({ length: 9000 }, (_, index) => [
      `M${index}`,
      Array(index % 1000 === 999 ? 9000 : index % 60).fill(`${index}`.padEnd(80, ".")),
    ]),
  );
  const folder = scratch({ "L.COPYX": punched(members) + punched({ M8998: members.M8998, M8997: ["other"] }) });
  expect(pdsConsole(folder, "extract", "L.COPYX", "--out", "out").status).toBe(0);
  expect(readTree(join(folder, "out"))).toEqual((await extracted(join(folder, "L.COPYX"))).files);
});
