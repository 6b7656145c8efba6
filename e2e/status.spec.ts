import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@libsql/client";
import { punched } from "../lib/testing/fixtures";
import { cleanEnvironment, PROGRAM } from "../lib/testing/server";
import { addApplication, button, deliver, expect, expectFit, link, rows, tab, test, upload, visit } from "./console";

const run = (folder: string, ...args: string[]) =>
  spawnSync(process.execPath, [PROGRAM, ...args, "--data", join(folder, "data")], { env: cleanEnvironment() }).status;

function packageIn(folder: string) {
  const packages = join(folder, "data", "packages");
  return join(
    packages,
    readdirSync(packages).find((name) => name.endsWith(".zip")),
  );
}

test("the status page shows a ready console, and then a failed job", async ({ page }) => {
  await visit(page, "/settings/pds-libraries");
  await tab(page, "Status").click();
  await expect(page.getByText("The console is ready.")).toBeVisible();
  await expect(rows(page, "Workers")).toHaveCount(1);
  await expect(page.getByText("No job is running, waiting or failed.")).toBeVisible();
  await expect(page.getByText("Nothing is set aside.")).toBeVisible();
  await expect(rows(page, "Backup and verify")).toContainText([
    /Never run.*pds-console backup/,
    /Never run.*pds-console verify/,
  ]);
  await expectFit(page, "status");

  await addApplication(page);
  await upload(page, "broken.zip", "PK\x03\x04 and no more");
  await expect(page.getByText("damaged or incomplete")).toBeVisible();
  await visit(page, "/settings/status");
  await expect(rows(page, "Jobs")).toContainText([/Payroll.*Failed.*broken.zip is damaged/]);
  await expectFit(page, "status-failed-job");
});

test("files that were set aside are told of until they are recovered", async ({ page, folder }) => {
  await addApplication(page);
  await deliver(page, "PAY.COPYX", punched({ A: ["1"] }));
  const known = packageIn(folder);
  await expect.poll(() => readdirSync(join(known, "..")).length).toBe(3);
  for (const ending of [".json", ".rows.gz", ""])
    copyFileSync(known + ending, join(known, "..", `77-0123456789abcdef.zip${ending}`));
  writeFileSync(join(folder, "data", "uploads", `${"a".repeat(32)}.kept`), punched({ B: ["2"] }));
  expect([run(folder, "verify"), run(folder, "backup", join(folder, "backup"))]).toEqual([0, 0]);

  await visit(page, "/applications");
  await expect(page.getByRole("note")).toContainText("2 stored files");
  await expectFit(page, "applications-set-aside");
  await link(page, "See how to bring them back").click();
  await expect(rows(page, "Set aside")).toContainText([/Payroll › .*Extracted files/, /Not known.*Uploaded original/]);
  await expect(page.getByRole("note")).toContainText("pds-console recover");
  await expect(rows(page, "Backup and verify")).toContainText([/OK.*written to/, /OK.*0 faults/]);
  await expectFit(page, "status-set-aside");

  expect(run(folder, "recover")).toBe(0);
  await button(page, "Refresh").click();
  await expect(page.getByText("Nothing is set aside.")).toBeVisible();
  await visit(page, "/applications");
  await expect(page.getByRole("note")).toBeHidden();
});

test("a damaged member is not shown, and the status page has what backup and verify found", async ({
  page,
  folder,
}) => {
  await addApplication(page);
  const version = await deliver(page, "PAY.COPYX", punched({ A: ["       01 WHOLE PIC X."] }));
  const path = packageIn(folder);
  writeFileSync(path, readFileSync(path, "latin1").replace("WHOLE", "WRONG"), "latin1");
  await visit(page, `${version}/member?path=PAY.COPYX/A.cpy`);
  await expect(page.getByText(/The text is damaged.*A.cpy has changed.*Restore/)).toBeVisible();
  await expect(button(page, "Try again")).toBeHidden();
  await expectFit(page, "member-damaged");

  expect([run(folder, "verify"), run(folder, "backup", join(folder, "backup"))]).toEqual([1, 1]);
  await visit(page, "/settings/status");
  await expect(rows(page, "Backup and verify")).toContainText([/Failed.*1 damaged file/, /Failed.*A.cpy/]);
  await expectFit(page, "status-damaged");
});

test.describe("without a worker", () => {
  test.use({ worker: false });

  test("the status page says why a job waits", async ({ page }) => {
    await addApplication(page);
    await upload(page, "PAY.COPYX", punched({ A: ["1"] }));
    await page.waitForURL(/versions/);
    await visit(page, "/settings/status");
    await button(page, "Refresh").click();
    await expect(rows(page, "Readiness").last()).toContainText("Start one with pds-console worker");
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
