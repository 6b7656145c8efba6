import { punched } from "../lib/testing/fixtures";
import { addApplication, button, deliver, expect, expectFit, link, rows, test, visit } from "./console";

const LINES = Array.from({ length: 900 }, (_, index) => `       01 FIELD-${index + 1} PIC X.`);

test("members are found by a pattern, and text by the find bar", async ({ page }) => {
  await addApplication(page);
  const version = await deliver(page, "PAY.COPYX", punched({ PAY01: LINES, PAY02: ["1"], REPAY: ["1"] }));
  await visit(page, `${version}/members?q=pay*`);
  await expect(rows(page, "Members")).toHaveText([/PAY01/, /PAY02/]);
  await link(page, "PAY01").click();
  await expect(page.locator(".cm-ruler b")).toHaveText(["7", "72", "80"]);
  await expect(page.locator(".cm-ruler")).toContainText("60----+----+72--+---80");
  await page.getByLabel("Source of PAY01").press("Control+f");
  await page.getByRole("textbox", { name: "Find" }).pressSequentially("field-70");
  await button(page.locator(".cm-search"), "Next").click();
  await button(page.locator(".cm-search"), "Next").click();
  await expect(page.locator(".cm-line:has(.cm-searchMatch-selected)")).toContainText("FIELD-700");
  await expectFit(page, "find-bar");
});

test("buttons and keys step through the changes of a diff", async ({ page }) => {
  // Every 50th line is changed, and the last is gone.
  const changed = LINES.map((line, index) => (index % 50 === 9 ? line.replace("X.", "9.") : line)).slice(0, -1);
  await addApplication(page);
  const version = await deliver(page, "PAY.COPYX", punched({ OLD: LINES, NEW: changed }));
  const diff = (after) => visit(page, `${version}/diff?before=PAY.COPYX/OLD.cpy&after=PAY.COPYX/${after}.cpy`);
  async function expectChange(number, field) {
    await expect(page.getByRole("status")).toHaveText(`Change ${number} of 19`);
    await expect(page.locator(".cm-merge-a .cm-currentChange", { hasText: `FIELD-${field} ` })).toBeInViewport();
    await expect(button(page, "Next change")).toBeInViewport();
  }
  await diff("NEW");
  await expectChange(1, 10);
  await button(page, "Next change").click();
  await expectChange(2, 60);
  await page.keyboard.press("p");
  await button(page, "Previous change").click();
  await expectChange(19, 900);
  await page.keyboard.press("p");
  await expectChange(18, 860);
  await page.keyboard.press("n");
  await page.keyboard.press("n");
  await expectChange(1, 10);

  await page.locator(".cm-merge-b .cm-content").focus();
  await page.keyboard.press("Control+f");
  const find = page.getByRole("textbox", { name: "Find" });
  await find.pressSequentially("pic 9");
  await expect(find).toHaveValue("pic 9");
  await expect(find).toBeInViewport();
  await expectChange(1, 10);
  await expectFit(page, "diff-steps");

  await diff("OLD");
  await expect(page.getByText("The two texts are the same")).toBeVisible();
  await expect(button(page, "Next change")).toBeHidden();
});
