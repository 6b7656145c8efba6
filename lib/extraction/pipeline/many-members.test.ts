import { expect, test } from "vitest";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { textOf } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";

const MEMBERS = 150_000;

test("a mass of empty members is checked in a small heap, with a finding for each", () => {
  const names = Array.from({ length: MEMBERS }, (_, index) => `M${index}`);
  const folder = scratch({ "A.COPYX": textOf(names.map((name) => `VMEMBER NAME  ${name}`)) });
  const check = (...args) =>
    pdsConsoleWith({ NODE_OPTIONS: "--max-old-space-size=90" }, folder, "check", "A.COPYX", ...args).stdout;
  const { members, findings } = JSON.parse(check("--json"));
  expect(members.map(({ name }) => name).join()).toBe(names.join());
  expect(findings.map(({ code, member }) => code + member).join()).toBe(
    names.map((name) => `EMPTY_MEMBER${name}`).join(),
  );
  expect(check()).toMatch(/^150,000 members.*info EMPTY_MEMBER \(150,000\).*and 149,995 more/s);
});

test("check knows a repeated member by its own text, wherever it stands", () => {
  const dump = ["MEMBER NAME  A", "FIRST", "MEMBER NAME  B", "OTHER", "MEMBER NAME  B", "OTHER"];
  const folder = scratch({ "A.COPYX": textOf(dump.map((line) => `V${line}`)) });
  const { members } = JSON.parse(pdsConsole(folder, "check", "A.COPYX", "--json").stdout);
  expect(members.map(({ path }) => path)).toEqual(["A.COPYX/A.cpy", "A.COPYX/B.cpy"]);
});
