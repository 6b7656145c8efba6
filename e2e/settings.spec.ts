import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { addApplication, button, choose, downloaded, expect, expectFit, link, rows, test, visit } from "./console";

test.use({ timezoneId: "Pacific/Kiritimati" });

test("the audit is filtered, and exported as it is filtered", async ({ page }) => {
  const events = rows(page, "Audit");
  await visit(page, "/settings/audit");
  await expect(page.getByText("Nothing is recorded yet.")).toBeVisible();
  await expectFit(page, "audit-empty");
  await addApplication(page, "=Payroll");
  await page.request.post("/api/v1/libraries", { data: { libraryExtension: "JCLX", libraryContent: "jcl-job" } });
  await visit(page, "/settings/audit");
  await expect(events).toContainText([/Library content: JCL Job · Banner prefix: VMEMBER NAME/, "=Payroll"]);

  // The day as the table shows it, 14 hours ahead of UTC.
  const day = (await events.last().locator("time").textContent()).slice(0, 10);
  await page.getByLabel("From", { exact: true }).fill(day);
  await page.getByLabel("To", { exact: true }).fill("2999-01-01");
  await expect(page).toHaveURL(/from=[\d-]+T10%3A00.*to=2999/);
  await choose(page, "Who", "Local user");
  await choose(page, "Did", "Added an application");
  await expect(events).toHaveText([/=Payroll/]);
  await visit(page, page.url());
  await expect(page.getByLabel("From", { exact: true })).toHaveValue(day);
  await expectFit(page, "audit-filtered");
  const { name, bytes } = await downloaded(page, link(page, "Export CSV"));
  expect(name).toBe("audit.csv");
  expect(bytes.toString().trim().split("\r\n").slice(1)).toEqual([expect.stringContaining("application,'=Payroll,")]);

  await page.getByLabel("To", { exact: true }).fill("2001-01-01");
  await expect(page.getByText("Nothing is recorded that matches.")).toBeVisible();
  await button(page, "Clear").click();
  await expect(events).toHaveCount(3);
  await expect(page.getByLabel("To", { exact: true })).toHaveValue("");
  await expectFit(page, "audit-details");
  await page.getByLabel("Search the audit").fill("jcl job");
  await expect(events).toHaveText([/JCLX/]);
});

test("the settings fit a narrow window, with long values too", async ({ page, folder }) => {
  const path = join(folder, "mainframe-deliveries", "payroll_and_pensions", "quarterly");
  mkdirSync(path, { recursive: true });
  await visit(page, "/settings/source-folders");
  await button(page, "+ ADD").click();
  await page.getByLabel("Folder path").fill(path);
  await page.keyboard.press("Enter");
  await expect(rows(page, "Source folders")).toContainText([path]);
  await expectFit(page, "settings-source-folders");
  for (const name of ["deployment", "vendor-names", "users"]) {
    await visit(page, `/settings/${name}`);
    await expectFit(page, `settings-${name}`);
  }
});
