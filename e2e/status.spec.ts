import { join } from "node:path";
import { createClient } from "@libsql/client";
import { punched } from "../lib/testing/fixtures";
import { addApplication, button, expect, expectFit, rows, tab, test, upload, visit } from "./console";

test("the status page shows a ready console, and then a failed job", async ({ page }) => {
  await visit(page, "/settings/pds-libraries");
  await tab(page, "Status").click();
  await expect(page.getByText("The console is ready.")).toBeVisible();
  await expect(rows(page, "Workers")).toHaveCount(1);
  await expect(page.getByText("No job is running, waiting or failed.")).toBeVisible();
  await expectFit(page, "status");

  await addApplication(page);
  await upload(page, "broken.zip", "PK\x03\x04 and no more");
  await expect(page.getByText("damaged or incomplete")).toBeVisible();
  await visit(page, "/settings/status");
  await expect(rows(page, "Jobs")).toContainText([/Payroll.*Failed.*broken.zip is damaged/]);
  await expectFit(page, "status-failed-job");
});

test.describe("without a worker", () => {
  test.use({ worker: false });

  test("the status page says why a job waits", async ({ page }) => {
    await addApplication(page);
    await upload(page, "PAY.COPYX", punched({ A: ["1"] }));
    await page.waitForURL(/versions/);
    await visit(page, "/settings/status");
    await button(page, "Refresh").click();
    await expect(rows(page, "Readiness").last()).toContainText("Start one with: pds-console worker");
    await expect(rows(page, "Jobs")).toContainText(["Waiting"]);
    await expectFit(page, "status-not-ready");
  });

  test("a page that fails shows the id of its own request", async ({ page, folder }) => {
    await visit(page, "/settings/deployment");
    const database = createClient({ url: `file:${join(folder, "data", "console.db")}`, timeout: 20_000 });
    await database.execute('ALTER TABLE "Library" RENAME TO "Gone"');
    database.close();
    const reply = page.waitForResponse(
      (response) => /pds-libraries/.test(response.url()) && !response.request().headers()["next-router-prefetch"],
    );
    await tab(page, "Mainframe libraries").click();
    await expect(page.getByText(`under the id ${(await reply).headers()["x-request-id"]}.`)).toBeVisible();
    await expectFit(page, "error");
  });
});
