import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pdsConsole } from "@/lib/testing/command";
import { program, punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";

const DELIVERY = {
  "src/PAY.cbl": program(
    "PAY",
    "DATA DIVISION.",
    "WORKING-STORAGE SECTION.",
    "COPY CUST.",
    "COPY RATES.",
    "COPY DATES.",
    "PROCEDURE DIVISION.",
    "    DISPLAY WHO RATE DUE.",
    "    STOP RUN.",
  ),
  "first, $A #1/A.COPYX": punched({ CUSTREC: ["ALIASES      CUST", "       01 WHO PIC X(3) VALUE 'ADA'."] }),
  "it's/B.COPYX": punched({ CUST: ["       NOT THIS ONE"], RATES: ["       01 RATE PIC 9 VALUE 7."] }),
  "PAY.COPYLIB(DATES).cpy": "       01 DUE PIC 9 VALUE 3.\n",
};

function extract(files, ...args) {
  const folder = scratch(Object.fromEntries(Object.entries(files).map(([path, text]) => [`in/${path}`, text])));
  const { stdout } = pdsConsole(folder, "extract", "in", "--out", "out", "--json", ...args);
  return { ...JSON.parse(stdout), out: join(folder, "out"), tree: readTree(join(folder, "out")) };
}

// `.ci/run` installs GnuCOBOL, and sets this so that the test cannot be passed over.
test.runIf(process.env.PDS_TEST_COBOL || !spawnSync("cobc", ["--version"]).error)(
  "GnuCOBOL compiles a program with the written search paths alone, one copybook by its alias",
  () => {
    const { out } = extract(DELIVERY, "--workspace");
    const [{ libs }] = JSON.parse(readFileSync(join(out, ".cobolplugin/proc_grps.json"), "utf8")).pgroups;
    const args = ["-x", "-o", "pay", ...libs.flatMap((folder) => ["-I", folder]), "src/PAY.cbl"];
    expect(spawnSync("cobc", args, { cwd: out, encoding: "utf8" })).toMatchObject({ status: 0 });
    expect(spawnSync(join(out, "pay"), { encoding: "utf8" }).stdout).toBe("ADA73\n");
  },
);

test("it only adds files, and each format has the folders as text", () => {
  const files = { ...DELIVERY, "ü [x]/L.cpy": "       01 L PIC X.\n", "procs/P.prc": "//P PROC\n" };
  const { tree, workspace, findings } = extract(files, "--workspace");
  const plain = extract(files);
  expect(plain).not.toHaveProperty("workspace");
  expect(findings).toEqual(plain.findings);
  expect(Object.fromEntries(Object.entries(tree).filter(([path]) => !workspace.includes(path)))).toEqual(plain.tree);
  expect(tree["first, $A #1/A.COPYX/CUST.cpy"]).toBe(tree["first, $A #1/A.COPYX/CUSTREC.cpy"]);
  expect(tree["zapp.yaml"]).toContain(
    ['"."', '"first, $A #1/A.COPYX"', '"it\'s/B.COPYX"', '"ü ?x?"'].map((each) => `          - ${each}\n`).join(""),
  );
  expect(tree["zapp.yaml"]).toMatch(/language: jcl\n[\s\S]*- "procs"/);
  expect(tree["sonar-project.properties"].split("\n")).toEqual(
    expect.arrayContaining([
      `sonar.cobol.copy.directories=.,"first, $A #1/A.COPYX",it's/B.COPYX,\\u00fc [x]`,
      "sonar.cobol.file.suffixes=cbl,cpy",
    ]),
  );
});

test("a delivered file is never replaced, whatever its case, and a finding says so", () => {
  const own = {
    "ZAPP.yaml": "name: mine\n",
    ".cobolplugin": "a file",
    "A.COPYX": punched({ A: ["ALIASES      B", "  A"], B: ["  B"] }),
  };
  const { tree, findings, workspace } = extract(own, "--workspace");
  expect(workspace).toEqual(["sonar-project.properties"]);
  expect(tree).toMatchObject({ "ZAPP.yaml": "name: mine\n", "A.COPYX/B.cpy": "  B\n" });
  expect(findings.filter(({ code }) => code === "WORKSPACE_INCOMPLETE").map(({ path }) => path)).toEqual([
    "zapp.yaml",
    ".cobolplugin/proc_grps.json",
    ".cobolplugin/pgm_conf.json",
    "A.COPYX/B.cpy",
  ]);
});
