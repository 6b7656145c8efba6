import { punched, punchedCards, unzipped, zipOf } from "../lib/testing/fixtures";
import { fixed } from "../lib/testing/split";
import { labelled } from "../lib/testing/tape";
import { tersed } from "../lib/testing/terse";
import { library, transmission } from "../lib/testing/xmit";
import {
  addApplication,
  button,
  choose,
  chooseFile,
  deliver,
  downloaded,
  expect,
  expectFit,
  link,
  rows,
  tab,
  test,
  visit,
} from "./console";

const group = (page, name) => page.getByRole("group", { name });

async function saveAndExtractAgain(page) {
  await button(page, "Save").click();
  await expect(rows(page, "Findings").first()).toContainText("Changed, to be extracted");
  await button(page, "Extract again").click();
  await expect(tab(page, "Findings (0)")).toBeVisible();
  return unzipped((await downloaded(page, link(page, "Download ZIP"))).bytes);
}

test("an EBCDIC dump with an unknown extension gives its members without a setting being typed", async ({ page }) => {
  const copybook = ["      * Größe in Äquivalenten", "       01 MASS PIC 9(4)."];
  await addApplication(page);
  await deliver(
    page,
    "EXPORT.D2412",
    fixed(punchedCards({ MASS: copybook, RATE: ["       01 RATE PIC 9."] }), 81, "ibm-273"),
    { detect: false },
  );
  await tab(page, "Findings").click();
  await button(page, "Fix settings").click();
  await expect(group(page, "Members of the sample")).toContainText("MASS.cpy");
  await expectFit(page, "fix");
  await page.getByRole("radio", { name: "Größe in Äquivalenten" }).check();
  expect(await saveAndExtractAgain(page)).toEqual({
    "EXPORT.D2412/MASS.cpy": `${copybook.join("\n")}\n`,
    "EXPORT.D2412/RATE.cpy": "       01 RATE PIC 9.\n",
  });
});

test("a guessed code page leads to the question that settles it", async ({ page }) => {
  const lines = ["      * Größe in Äquivalenten", "       01 MASS PIC 9(4)."];
  await page.setViewportSize({ width: 1366, height: 660 });
  await addApplication(page);
  const files = {
    "PAY.COPYX": fixed(punchedCards({ MASS: lines }), 81, "ibm-273"),
    "LOOSE.cpy": fixed(lines, 80, "ibm-273"),
  };
  await deliver(page, "pay.zip", await zipOf(files));
  await tab(page, "Findings").click();
  await expect(link(page, "Set the code page")).toHaveAttribute("href", /fine-tune$/);
  await button(page, "Fix settings").click();
  await expect(page.getByRole("radio").first()).toBeInViewport();
  await expect(button(page, "Advanced")).toBeInViewport();
});

test("a dump that is named like a source file is split from the Files tab", async ({ page }) => {
  const cards = punchedCards({ MASS: ["      * Größe", "       01 MASS PIC 9."], RATE: ["       01 RATE PIC 9."] });
  await addApplication(page);
  await deliver(page, "PAY.CPY", fixed(cards, 81, "ibm-273"));
  await link(page, "Check the files").click();
  await expect(rows(page, "Files")).toHaveText([/Dump not split \+1/]);
  await expect(page.getByRole("note")).toContainText("choose its pencil");
  await button(page, "Change PAY.CPY").click();
  await expect(group(page, "Members of the sample")).toContainText("RATE.cpy");
  await button(page, "Save").click();
  await button(page, "Extract again").click();
  await expect(tab(page, "Members (2)")).toBeVisible();
  await expect(page.getByText("No file was left unread")).toBeVisible();
});

test("cut lines lead to the length that keeps the longest", async ({ page }) => {
  await addApplication(page);
  await deliver(page, "PAY.COPYX", punched({ A: ["x".repeat(90), "y".repeat(100)] }));
  await tab(page, "Findings").click();
  await button(page, "Fix settings").click();
  await expect(page.getByLabel("Line maxLength")).toHaveValue("100");
  expect((await saveAndExtractAgain(page))["PAY.COPYX/A.cpy"]).toHaveLength(192);
});

test("the preview follows each keystroke, a preset and detection", async ({ page }) => {
  await visit(page, "/settings/pds-libraries");
  await button(page, "+ ADD").click();
  await button(page, "Paste text").click();
  await page.getByLabel("Sample text").fill("./ ADD NAME=NIGHTLY\n//NIGHTLY JOB CLASS=A\n");
  const members = group(page, "Members of the sample");
  await expect(members).toContainText("No member");
  await choose(page, "Preset", "IEBUPDTE or PDSLOAD");
  await expect(members).toContainText("NIGHTLY.cpy");
  await button(page, "Detect settings").click();
  await expect(members).toContainText("NIGHTLY.jcl");
  await page.getByLabel("Line maxLength").fill("14");
  await expect(group(page, "Lines of the sample").locator("del")).toHaveText("CLASS=A");
  await expectFit(page, "preview");

  await chooseFile(page, "Choose a sample", "big.dat", punched({ BIG: Array(50_000).fill("       01 A PIC X.") }));
  await button(page, "Detect settings").click();
  await expect(page.getByLabel("Banner prefix")).toHaveValue("VMEMBER NAME");
  await expect(members).toContainText("1 member so far");
});

test("a tape is previewed in the dialog, and each of its data sets is a file of the version", async ({ page }) => {
  const trs = tersed(transmission(library({ CUSTREC: ["       01  CUSTOMER PIC X."] })));
  const tape = labelled(
    [
      { name: "PAY.COPYLIB.TRS", length: 1024, blocks: [trs] },
      { name: "PAY.NIGHTLY", blocks: [fixed(["//NIGHTLY JOB CLASS=A", "//RUN EXEC PGM=IEFBR14"], 80)] },
      { name: "PAY.SHORT", blocks: [fixed(["TEXT"], 80)], claimed: 2 },
    ],
    { compressed: true },
  );
  await visit(page, "/settings/pds-libraries");
  await button(page, "+ ADD").click();
  await chooseFile(page, "Choose a sample", "pay.het", tape);
  await button(page, "Detect settings").click();
  await expect(page.getByRole("dialog")).toContainText("Detected: AWS or HET tape");
  await expect(group(page, "Members of the sample")).toContainText("CUSTREC.cpy");
  await expectFit(page, "tape-preview");

  await addApplication(page);
  await deliver(page, "pay.het", tape);
  await tab(page, "Files").click();
  await expect(rows(page, "Files")).toHaveText([
    /PAY.SHORT.*Not read/,
    /PAY.COPYLIB.TRS.*TERSE/,
    /PAY.NIGHTLY.*JCL Job/,
  ]);
  await expectFit(page, "tape-files");
});

test("aliases and statistics show in the member list", async ({ page }) => {
  await addApplication(page);
  await deliver(page, "PAY.COPYX", transmission(library({ CUSTREC: ["1"] }, { aliases: { CUST: "CUSTREC" } })));
  await tab(page, "Members").click();
  await expect(rows(page, "Members")).toHaveText([/CUSTREC also CUST.*2024-02-29 13:45 by ADA/]);
});

test("the table is exported, and imported after a preview", async ({ page }) => {
  await visit(page, "/settings/pds-libraries");
  const exported = JSON.parse((await downloaded(page, link(page, "Export"))).bytes.toString());
  await button(page, "Add the standard libraries").click();
  await button(page, "Add 6 libraries").click();
  await expect(rows(page, "PDS libraries")).toHaveText([
    /^BMSX/,
    /^COBX/,
    /^COPYX/,
    /^CPYX/,
    /^DBDX/,
    /^JCLX/,
    /^PSBX/,
  ]);

  await button(page, "Import").click();
  await chooseFile(page, "Choose a settings file", "s.json", "{");
  await expect(page.getByRole("dialog")).toContainText("s.json is not valid JSON");
  const pdsLibraries = [{ ...exported.pdsLibraries[0], leftMargin: 0 }, { libraryExtension: "NEW" }];
  await chooseFile(page, "Choose a settings file", "s.json", JSON.stringify({ pdsLibraries }));
  await page.getByLabel("Delete the libraries").check();
  await expect(rows(page, "Changes")).toHaveText([/Left margin 1 → 0/, /NEW.*Added/, ...Array(6).fill(/Deleted/)]);
  await expectFit(page, "import");
  await button(page.getByRole("dialog"), "Import").click();
  await expect(rows(page, "PDS libraries")).toHaveText([/^COPYX.*NAME080/, /^NEW/]);
});
