import { program, punched, zipOf } from "../lib/testing/fixtures";
import { addApplication, button, choose, deliver, expect, expectFit, link, rows, tab, test } from "./console";

const book = (value) => punched({ NAMES: [`       01 WS-TAX PIC X(8) VALUE '${value}'.`] });

test("a user sees how a name was found, resolves a variable, and sets the search order", async ({ page }) => {
  test.slow();
  await addApplication(page);
  await deliver(
    page,
    "pay.zip",
    await zipOf({
      "PAY.cbl": program("PAY", "COPY NAMES.", "CALL WS-TAX", "CALL LK-EXIT"),
      "NIGHT.jcl": "//NIGHT JOB\n//RUN EXEC PGM=PAY\n",
      "PROD.COPYX": book("OLDTAX"),
      "TEST.COPYX": book("NEWTAX"),
    }),
  );
  await tab(page, "Completeness").click();
  await expect(rows(page, "Missing")).toHaveText([/^OLDTAXProgram1 program, 1 job1 memberPAY.cbl:4 through WS-TAX/]);
  await expectFit(page, "blocks");

  await link(page, "Unresolved").click();
  await button(page, "Resolve: LK-EXIT").click();
  await button(page, "Save").click();
  await expect(page.getByText("Give at least one name")).toBeVisible();
  await page.getByLabel("Program names").fill("exit1, pay");
  await choose(page, "In", "PAY");
  await expectFit(page, "resolve");
  await button(page, "Save").click();
  await expect(page.getByText("Every reference names its target")).toBeVisible();
  await expect(rows(page, "Resolved by hand")).toHaveText([/LK-EXITProgramPAYEXIT1, PAY/]);
  await expectFit(page, "resolved");

  await link(page, "Same name").click();
  await button(page, "Search order").click();
  await button(page, "Earlier: TEST.COPYX").click();
  await expectFit(page, "search-order");
  await button(page, "Save").click();
  await expect(rows(page, "Same name")).toHaveText([/^NAMESTEST.COPYX\/NAMES.cpyis taken.*Differing/]);
  await link(page, "Missing").click();
  await expect(rows(page, "Missing")).toHaveText([/^EXIT1.*through LK-EXIT, as a user said/, /^NEWTAX/]);
  await link(page, "Scanned").click();
  await expect(rows(page, "Scanned")).toHaveText(["Cobol Program10", "Cobol Copybook20", "JCL Job10"]);
  await expectFit(page, "scanned");
});
