import { punched } from "../lib/testing/fixtures";
import {
  addApplication,
  button,
  choose,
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

test("the sample is extracted, searched and viewed", async ({ page }) => {
  await visit(page, "/");
  await expectFit(page, "empty");
  await button(page, "Try a sample").click();
  await expect(rows(page, "Content")).toHaveCount(5);
  await expectFit(page, "overview");

  await tab(page, "Members").click();
  await expect(rows(page, "Members")).toHaveCount(11);
  await expectFit(page, "members");
  await choose(page, "Content", "Cobol Program");
  await page.getByLabel("Search by name").fill("o");
  await expect(rows(page, "Members")).toHaveText([/^BOOKINQ/, /^OVERDUE/]);
  await visit(page, page.url());
  const { bytes } = await downloaded(page, link(page, "List as CSV"));
  expect(bytes.toString().trim().split("\r\n")).toHaveLength(3);

  await link(page, "BOOKINQ").click();
  await link(page, "Next").click();
  await expect(page.getByLabel("Source of OVERDUE")).toContainText("PROGRAM-ID. OVERDUE");
  await expectFit(page, "viewer");
});

test("a finding leads to its line in a member of 200,000 lines with # $ @ in its name", async ({ page }) => {
  const lines = Array.from({ length: 200_000 }, (_, index) => `      * LINE ${index + 1}`);
  lines[149_999] = lines[149_999].padEnd(90, ".");
  await addApplication(page);
  await deliver(page, "BIG.COPYX", punched({ "A#$@": lines }));
  await tab(page, "Findings").click();
  await expect(rows(page, "Findings")).toHaveText([/Lines cut/]);
  await expectFit(page, "findings");
  await page.setViewportSize({ width: 390, height: 800 });
  for (const part of [tab(page, "Fine-tune"), button(page, "Fix settings")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1280, height: 800 });
  await link(page, "A#$@, line 150000").click();
  await expect(page.getByLabel("Source of A#$@").getByText("LINE 150000.")).toBeInViewport();
  const { name, bytes } = await downloaded(page, link(page, "Download"));
  expect([name, bytes.toString().split("\n").length]).toEqual(["A#$@.cpy", 200_001]);

  await page.route("**/download/file?*", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("The text could not be loaded")).toBeVisible();
  await expectFit(page, "viewer-failed");
});
