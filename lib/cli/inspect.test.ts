import { expect, test } from "vitest";
import { pdsConsole } from "@/lib/testing/command";
import { scratch } from "@/lib/testing/scratch";
import { fixed } from "@/lib/testing/split";

function inspect(content) {
  const { status, stdout } = pdsConsole(scratch({ file: content }), "inspect", "file", "--json");
  return { status, ...JSON.parse(stdout) };
}

test("a known format comes with its settings and their reasons", () => {
  expect(inspect(fixed(["++ADD A,JCL", "//A JOB"], 80))).toMatchObject({
    status: 0,
    sure: true,
    format: "panvalet",
    encoding: "ibm-037",
    settings: { banner: "++ADD", leftMargin: 0, lineMaxLength: 80, libraryContent: "jcl-job" },
    reasons: { format: "Line 1 reads `++ADD A,JCL`." },
  });
});

test("an unknown banner is offered as unsure, and source as no dump", () => {
  expect(inspect("%% PART A\n1\n2\n%% PART B\n3\n")).toMatchObject({
    status: 0,
    sure: false,
    settings: { banner: "%% PART" },
  });
  expect(inspect("       IDENTIFICATION DIVISION.\n")).toMatchObject({ status: 1, dump: false });
});

test("only a command that carries an unreadable dump over says that it did", () => {
  const line = ` ${Array(10).fill("ABCDEFGH").join("  ")}*`;
  const folder = scratch({ file: [" MEMBER NAME  A", line, " MEMBER NAME  B", line, ""].join("\n") });
  const { fault } = JSON.parse(pdsConsole(folder, "inspect", "file", "--json").stdout);
  expect(fault).toContain("RECORD FIELD=(80)");
  expect(fault).not.toContain("carried over");
  expect(pdsConsole(folder, "inspect", "file").stdout).toContain(`\n${fault}\n`);
  for (const options of [[], ["--auto"]]) {
    const { findings } = JSON.parse(pdsConsole(folder, "check", "file", "--json", ...options).stdout);
    const { message } = findings.find((each) => each.message.includes(fault));
    expect(message.slice(message.indexOf(fault))).toBe(`${fault} The file was carried over unchanged.`);
  }
});
