import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { punched, zipOf } from "../lib/testing/fixtures";
import {
  addApplication,
  button,
  choose,
  deliver,
  downloaded,
  expect,
  expectFit,
  fromMenu,
  link,
  rows,
  tab,
  test,
  visit,
} from "./console";

const program = (statement, number) => [
  "       IDENTIFICATION DIVISION.",
  `${number} PROGRAM-ID. PAY.`,
  `           ${statement}.`,
];
const FIRST = {
  "Mainframe/cast.pds": punched({ PAY: program("GOBACK", "000100"), TAX: program("EXIT", "000100") }),
  "Mainframe/BOOKS.COPYX": punched({ REC: ["       01 REC PIC X."] }),
  "Mainframe/old.bak": "old",
  "Tools/FIX.jcl": "//FIX JOB\n",
  "Java/Main.java": "class Main {}\n",
};
const SECOND = {
  "Mainframe/cast.pds": punched({ PAY: program("STOP RUN", "000100"), TAX: program("EXIT", "000200") }),
  "Mainframe/new.bak": "",
};

const dialog = (page) => page.getByRole("dialog");
const workflow = (page) => page.getByRole("region", { name: "Workflow" });

async function deliverForDecision(page) {
  await button(page, "Deliver").click();
  await button(dialog(page), "Deliver").click();
  await expect(dialog(page)).toBeHidden();
  await tab(page, "Overview").click();
}

test("a delivery is fine-tuned, accepted and deployed, and the next one compared and rejected", async ({
  page,
  folder,
}) => {
  test.slow();
  const target = join(folder, "deployed");
  mkdirSync(target);
  await visit(page, "/settings/deployment");
  await page.getByLabel("Deployment folder").fill(target);
  await page.getByLabel("Keep a history in Git").check();
  await button(page, "Save").click();
  await expect(page.getByText("The deployment settings were saved")).toBeVisible();
  await expectFit(page, "deployment-settings");

  const application = await addApplication(page);
  await deliver(page, "first.zip", await zipOf(FIRST), { detect: false });
  await expect(rows(page, "Projects")).toHaveText([/^Mainframe/, /^Tools/]);
  await expect(page.getByText("Java (1 file)")).toBeVisible();

  await tab(page, "Fine-tune").click();
  await button(page, "+ ADD").click();
  await page.getByRole("combobox", { name: "Library file path" }).fill("cast");
  await page.getByRole("option", { name: "Mainframe/cast.pds" }).click();
  await choose(page, "Library content", "Cobol Program");
  await expect(page.getByRole("group", { name: "Members of the sample" })).toContainText("PAY.cob");
  await button(dialog(page), "Save").click();
  await page.getByLabel("Exclusion patterns").fill("*.bak");
  await expect(rows(page, "What each pattern drops")).toHaveText(["*.bakMainframe/old.bak10"]);
  await button(page, "Save patterns").click();
  await page.getByRole("switch", { name: "Include Tools" }).click();
  await expect(rows(page, "Library file path (PDS dump)")).toHaveCount(1);
  await expect(page.getByText("Changes wait to be extracted")).toBeVisible();
  await expectFit(page, "fine-tune");
  await button(page, "Extract again").click();
  await expect(tab(page, "Members (3)")).toBeVisible();

  await deliverForDecision(page);
  await expect(page.getByRole("note", { name: "Verdict" })).toContainText("Ready");
  await button(page, "Accept").click();
  await page.getByLabel("Your name").fill("Ada");
  await button(dialog(page), "Accept").dblclick();
  await expect(workflow(page)).toContainText("Deployed to");
  await expectFit(page, "deployed");
  const deployed = () => {
    const paths = readdirSync(join(target, "Payroll"), { recursive: true }).filter((path) =>
      /\.(cob|cpy|jcl|java|bak)$/.test(path),
    );
    return Object.fromEntries(
      paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(target, "Payroll", path), "utf8")]),
    );
  };
  const expected = {
    "Java/Main.java": "class Main {}\n",
    "Mainframe/BOOKS.COPYX/REC.cpy": "       01 REC PIC X.\n",
    "Mainframe/cast.pds/PAY.cob": `${program("GOBACK", "000100").join("\n")}\n`,
    "Mainframe/cast.pds/TAX.cob": `${program("EXIT", "000100").join("\n")}\n`,
  };
  expect(deployed()).toEqual(expected);

  await visit(page, application);
  await deliver(page, "second.zip", await zipOf(SECOND));
  await tab(page, "Compare").click();
  await expect(rows(page, "Changes")).toHaveText([/Changed.*PAY.cob/, /Removed.*REC.cpy/]);
  await expectFit(page, "compare");
  await choose(page, "Sequence numbers", "Compared");
  await expect(rows(page, "Changes")).toHaveCount(3);
  await link(page, "Mainframe/cast.pds/PAY.cob").click();
  await expect(page.locator(".cm-changedLine")).toHaveText([/GOBACK/, /STOP RUN/]);
  await expectFit(page, "diff");

  await link(page, "Version 2").click();
  await deliverForDecision(page);
  await expect(page.getByText("The library Mainframe/BOOKS.COPYX is gone")).toBeVisible();
  await expectFit(page, "verdict");
  await button(page, "Accept").click();
  await expect(dialog(page)).toContainText("BOOKS.COPYX is gone");
  await button(dialog(page), "Accept").click();
  await expect(page.getByLabel("Comment")).toHaveAccessibleDescription(
    /State why it is accepted in spite of the sharp drop/,
  );
  await expectFit(page, "accept");
  await button(dialog(page), "Cancel").click();
  await button(page, "Reopen").click();
  await expect(link(page, "Check what is gone")).toBeVisible();
  await deliverForDecision(page);
  await button(page, "Reject").click();
  await page.getByLabel("Comment").fill("The copybooks are missing");
  await button(dialog(page), "Reject").click();
  await expect(page.getByText(/Rejected by Ada on .*: The copybooks are missing/)).toBeVisible();
  const report = JSON.parse((await downloaded(page, await fromMenu(page, "Report as JSON"))).bytes.toString());
  expect(report).toMatchObject({
    version: { state: "rejected" },
    settings: { exclude: ["*.bak"] },
    verdict: { comparison: { counts: { removed: 1 } } },
  });
  expect(deployed()).toEqual(expected);

  await visit(page, application);
  await expect(rows(page, "Versions")).toHaveText([/Rejected/, /AcceptedCurrent/]);
  await expect(button(page, "Delete Version 1")).toBeHidden();
  await link(page, "Version 1").click();
  await tab(page, "Compare").click();
  await expect(page.getByText("Version 2 is the later version")).toBeVisible();
});
