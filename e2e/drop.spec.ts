import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";

import { program, punched, punchedCards, textOf, zipOf } from "@/lib/testing/fixtures";
import { fixed } from "@/lib/testing/split";
import { library, transmission } from "@/lib/testing/xmit";
import {
  addApplication,
  button,
  choose,
  drop,
  expectFit,
  link,
  rows,
  tab,
  test,
  upload,
  visit,
  writeFiles,
} from "./console";

const field = (name) => [`       01 ${name}-RECORD.`, `          05 ${name}-KEY PIC X(8).`];
const deck = (members) => textOf(Object.entries(members).flatMap(([name, lines]) => [`./ ADD NAME=${name}`, ...lines]));
const body = (name, ...copied) =>
  program(
    name,
    "DATA DIVISION.",
    "WORKING-STORAGE SECTION.",
    ...copied.map((each) => `COPY ${each}.`),
    "PROCEDURE DIVISION.",
    "    GOBACK.",
  )
    .trimEnd()
    .split("\n");
const numbered = (prefix, count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [prefix + at, text(prefix + at)]));

/** Three forms of dump, an inner ZIP and loose members, none of which a library describes. 20 members. */
async function delivery(stamp) {
  return {
    [`dumps/PAY.SOURCE.${stamp}`]: deck(numbered("PAY", 6, (name) => body(name, "REC0"))),
    "dumps/books.txt": punched(numbered("REC", 6, field)),
    "dumps/HOST.DATA": fixed(punchedCards(numbered("EBC", 3, field)), 81, "ibm-037"),
    "more.zip": await zipOf({
      "jobs/NIGHTLY": "//NIGHTLY JOB (A),CLASS=A\n//RUN EXEC PGM=PAY0\n",
      "lib.xmi": transmission(library(numbered("XM", 2, field))),
    }),
    "loose/TAX": textOf(body("TAX", "RATES")),
    "loose/RATES.txt": textOf(field("RATES")),
    "README.md": "# Payroll\n",
  };
}

const verdict = (page) => page.getByRole("note", { name: "Verdict" });
const dialog = (page) => page.getByRole("dialog");

test("a dropped folder gives its members after two clicks, and no typing", async ({ page, folder }) => {
  writeFiles(join(folder, "Payroll_2026-11-30"), await delivery("D261130"));
  const input = [];
  await page.exposeFunction("noteInput", (type) => input.push(type));
  await page.addInitScript(() => {
    for (const type of ["click", "keydown"])
      addEventListener(type, (event) => event.isTrusted && noteInput(type), true);
  });
  await page.setViewportSize({ width: 1366, height: 660 });
  await visit(page, "/");
  await drop(page, join(folder, "Payroll_2026-11-30"));
  await expect(dialog(page).getByLabel("Application")).toHaveValue("Payroll");
  await button(page, "Extract").click();
  await expect(verdict(page)).toContainText("Ready20 members");
  await tab(page, "Members").click();
  await expect(rows(page, "Members")).toHaveCount(20);
  expect(input).toEqual(["click", "click"]);
  await expect(rows(page, "Members").nth(11), "twelve rows fit a laptop").toBeInViewport({ ratio: 1 });

  await tab(page, "Files").click();
  await expect(rows(page, "Files").filter({ hasText: "lib.xmi" })).toHaveText(
    /^more.zip\/lib.xmiXMIT: Cobol Copybook ibm-037Detected2/,
  );
  await expectFit(page, "files");
  await button(page, "Save as a library: dumps/HOST.DATA").click();
  await expect(page.getByRole("group", { name: "Members of the sample" })).toContainText("EBC2.cpy");
  await button(dialog(page), "Save").click();
  await button(page, "Extract again").click();
  await expect(rows(page, "Files").filter({ hasText: "HOST.DATA" })).toContainText("Library DATA");
});

test("several files are changed at once, and the change follows them into the next delivery", async ({
  page,
  folder,
}) => {
  test.slow();
  const odd = { "odd/ONE": "=== A1\nfirst\n", "odd/TWO": "=== A2\nsecond\n" };
  writeFiles(join(folder, "first"), { ...(await delivery("D261130")), ...odd });
  writeFiles(join(folder, "second/December"), { ...(await delivery("D261231")), ...odd });
  const application = await addApplication(page);
  await drop(page, ...readdirSync(join(folder, "first")).map((name) => join(folder, "first", name)));
  await expect(dialog(page)).toContainText("9 files");
  await expectFit(page, "dropped");
  await button(page, "Extract").click();
  await expect(verdict(page)).toContainText("2 files were not recognised");
  await link(page, "See these files").click();
  await expect(rows(page, "Files")).toHaveCount(2);
  await page.getByLabel("Select all on this page").check();
  await button(page, "Change 2 files").click();
  await expect(page.getByRole("group", { name: "Start of odd/ONE" })).toContainText("=== A1");
  await expectFit(page, "change-files");
  await choose(page, "Read as", "A dump");
  await page.getByLabel("Banner prefix").fill("===");
  await page.getByLabel("Left margin").fill("0");
  await choose(page, "Preview of", "odd/TWO");
  await expect(page.getByRole("group", { name: "Members of the sample" })).toContainText("A2.cpy");
  await expectFit(page, "change-dumps");
  await button(dialog(page), "Save").click();
  await expect(rows(page, "Files")).toHaveText([/to be extracted/, /to be extracted/]);
  await expectFit(page, "files-pending");
  await tab(page, "Members").click();
  await link(page, "REC5").click();
  await button(page, "Change content").click();
  await choose(page, "Content", "Other text");
  await button(dialog(page), "Save").click();
  await link(page, "To the version").click();
  await button(page, "Extract again").click();
  await expect(verdict(page)).toContainText("Ready22 members");

  await visit(page, application);
  await drop(page, join(folder, "second"));
  await button(page, "Extract").click();
  await expect(verdict(page)).toContainText(/Ready22 members.*22 unchanged.*followed 3 files/);
  await expectFit(page, "followed");
  await visit(page, "/applications");
  await expect(rows(page, "Applications")).toHaveText([/PayrollVersion 2OpenedReady220/]);
  await choose(page, "Verdict", "Not usable");
  await expect(page.getByText("No application matches")).toBeVisible();
});

test("with detection off and no members, the next action is not Deliver", async ({ page }) => {
  await addApplication(page);
  await upload(page, "PAY.txt", deck(numbered("REC", 3, field)), { detect: false });
  await expect(verdict(page)).toContainText(/Not usableNo member was found.*1 file was not read/);
  await expect(button(page, "Deliver")).toBeHidden();
  await expectFit(page, "not-usable");
  await tab(page, "Completeness").click();
  await expect(page.getByText("It is not known whether anything is missing")).toBeVisible();
  await tab(page, "Findings").click();
  await expect(rows(page, "Findings").first()).toContainText("Turn detection on");
  await expect(page.getByRole("main")).not.toContainText("--");
  await expect(link(page, "Dump not split")).toHaveAttribute("href", "/help/findings#UNRECOGNISED_DUMP");
  await button(page, "Turn detection on").click();
  await expect(tab(page, "Members (3)")).toBeVisible();
});

test("a file that changes before it is sent stops the upload with the cause", async ({ page, folder }) => {
  writeFiles(join(folder, "pay"), { A: "one", B: "two" });
  await visit(page, "/");
  await drop(page, join(folder, "pay"));
  await expect(dialog(page)).toContainText("2 files");
  rmSync(join(folder, "pay/B"));
  await button(page, "Extract").click();
  await expect(dialog(page)).toContainText("a file was changed, moved or locked");
});
