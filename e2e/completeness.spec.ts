import { program, punched, zipOf } from "../lib/testing/fixtures";
import {
  addApplication,
  button,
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

test("a missing copybook is requested, sent, and the version is complete", async ({ page }) => {
  await addApplication(page);
  await deliver(
    page,
    "pay.zip",
    await zipOf({ "PAY.cbl": program("PAY", "COPY ADDRESS.", "COPY DFHAID.", "CALL 'NOT_A_MEMBER'") }),
  );
  await tab(page, "Completeness").click();
  await expect(rows(page, "Missing")).toHaveText([/^ADDRESS.*PAY.cbl:3/, /^NOT_A_MEMBER/]);
  await expect(page.getByText("the job leaves them out: NOT_A_MEMBER")).toBeVisible();
  await expect(page.getByText("0% of the programs")).toBeVisible();
  await expectFit(page, "completeness");
  await page.setViewportSize({ width: 1280, height: 400 });
  await link(page, "Ask for them").click();
  await expect(link(page, "Missing list as CSV")).toBeInViewport();
  expect((await downloaded(page, link(page, "Missing list as CSV"))).bytes.toString()).toContain(
    "Copybook,ADDRESS,1,yes,PAY.cbl:3",
  );
  await button(page, "Mark as external: NOT_A_MEMBER").click();
  await expect(rows(page, "Missing")).toHaveCount(1);

  // The answer is what the job would write: its members, under its data set's name.
  const job = (await downloaded(page, link(page, "IEBPTPCH job"))).bytes.toString();
  const members = [...job.matchAll(/MEMBER NAME=(\S+)/g)].map(([, name]) => [name, ["       01 STREET PIC X(30)."]]);
  await button(page, "Add the follow-up dump").click();
  await chooseFile(
    page,
    "Choose files",
    `ADA.${/DSN=&SYSUID\.\.(.*),/.exec(job)[1]}`,
    punched(Object.fromEntries(members)),
  );
  await button(page, "Add and extract").click();
  await expect(page.getByText("Nothing is missing")).toBeVisible();
  await expect(page.getByText("100% of the programs")).toBeVisible();
  await link(page, "Supplied by others").click();
  await expect(rows(page, "Supplied by others")).toHaveText([/DFHAID.*IBM/, /NOT_A_MEMBER.*Marked as external/]);
});

test("search leads to a line, and references lead on from there", async ({ page }) => {
  let stalled = true;
  await page.route("**/matches?*", (route) => stalled || route.continue());
  await visit(page, "/");
  await button(page, "Try a sample").click();
  await tab(page, "Members").click();
  await link(page, "Search the text").click();
  await page.getByLabel("Text in members").fill("call '");
  await page.keyboard.press("Enter");
  await button(page, "Cancel").click();
  await expect(page.getByText("The search was cancelled")).toBeVisible();
  stalled = false;
  await button(page, "Search").click();
  await expect(rows(page, "Matching lines")).toHaveText([/OVERDUE.cob:27 +CALL 'FINECALC'/]);
  await expectFit(page, "search");

  await link(page, "OVERDUE.cob:27").click();
  await expect(page.getByRole("list", { name: "Used by" })).toHaveText("LATELIST.prc:2");
  await expectFit(page, "neighbours");
  await link(page.getByLabel("Source of OVERDUE"), "FINECALC").click();
  await expect(page.getByLabel("Source of FINECALC")).toContainText("PROGRAM-ID. FINECALC");
});

test("namesakes are set side by side, and a vendor's names are not missing", async ({ page }) => {
  await visit(page, "/settings/vendor-names");
  await page.getByLabel("Name patterns").fill("XPED*");
  await button(page, "Save").click();
  await expect(page.getByText("The patterns were saved")).toBeVisible();
  await addApplication(page);
  await deliver(
    page,
    "pay.zip",
    await zipOf({
      "A.COPYX": punched({ REC: ["OLD"] }),
      "B.COPYX": punched({ REC: ["NEW"] }),
      "P.cbl": program("P", "CALL 'XPED1'"),
    }),
  );
  await tab(page, "Completeness").click();
  await expect(page.getByText("Nothing is missing")).toBeVisible();
  await link(page, "Same name").click();
  await link(page, "Differences").click();
  await expect(page.locator(".cm-changedLine")).toHaveText(["OLD", "NEW"]);
});
