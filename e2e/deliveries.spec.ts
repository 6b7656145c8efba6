import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@libsql/client";
import { punched, unzipped, zipOf } from "../lib/testing/fixtures";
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
  upload,
  visit,
  writeFiles,
} from "./console";

const DUMP = punched({ A: ["       01 FIRST PIC X."], B: ["       01 SECOND PIC X."] });
const MEMBERS = { "PAY.COPYX/A.cpy": "       01 FIRST PIC X.\n", "PAY.COPYX/B.cpy": "       01 SECOND PIC X.\n" };
const zipped = async (page) => unzipped((await downloaded(page, link(page, "Download ZIP"))).bytes);

test("an upload comes back as a ZIP of members", async ({ page }) => {
  await addApplication(page);
  await expectFit(page, "no-versions");
  await deliver(page, "pay.zip", await zipOf({ "PAY.COPYX": DUMP, "notes.txt": "hello", ".DS_Store": "" }));

  expect(await zipped(page)).toEqual({ ...MEMBERS, "notes.txt": "hello" });
  await tab(page, "Files").click();
  await expect(rows(page, "Files")).toContainText([/PAY.COPYX.*VMEMBER NAME.*Library COPYX/, /DS_Store.*Excluded/]);
});

test("a subfolder of a source folder is delivered", async ({ page, folder }) => {
  writeFiles(folder, { "sources/pay/PAY.COPYX": DUMP, "sources/other/X.cbl": "" });
  await visit(page, "/settings/source-folders");
  await button(page, "+ ADD").click();
  await page.getByLabel("Folder path").fill(join(folder, "absent"));
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Folder path")).toHaveAccessibleDescription(/does not exist/);
  await page.getByLabel("Folder path").fill(join(folder, "sources"));
  await page.keyboard.press("Enter");
  await expect(rows(page, "Source folders")).toHaveText([/Readable/]);
  await expectFit(page, "source-folders");

  await addApplication(page);
  await button(page, "Add version").click();
  await tab(page, "From a source folder").click();
  await button(page, "pay").click();
  await expect(button(page, "PAY.COPYX")).toBeVisible();
  await expectFit(page, "folder-browser");
  await button(page, "Extract").click();
  expect(await zipped(page)).toEqual(MEMBERS);
});

test("an edited library changes the next extraction, but not the last", async ({ page }) => {
  const application = await addApplication(page);
  const first = await deliver(page, "PAY.COPYX", DUMP);
  await visit(page, "/settings/pds-libraries");
  await button(page, "Edit COPYX").click();
  await page.getByLabel("Left margin").fill("8");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();

  await visit(page, application);
  await deliver(page, "PAY.COPYX", DUMP);
  expect((await zipped(page))["PAY.COPYX/A.cpy"]).toBe("01 FIRST PIC X.\n");
  await visit(page, first);
  expect(await zipped(page)).toEqual(MEMBERS);
  await expect(page.getByText("Changes wait to be extracted")).toBeVisible();
  await tab(page, "Files").click();
  await expect(rows(page, "Files")).toHaveText([/margin 1,.*Changed, to be extracted/]);
  await visit(page, application);
  await expectFit(page, "versions");
});

test("a damaged archive fails with its cause, and can be replaced", async ({ page }) => {
  const application = await addApplication(page);
  await upload(page, "pay.zip", (await zipOf({ "PAY.COPYX": DUMP })).subarray(0, 60));
  await expect(page.getByText("pay.zip is damaged or incomplete")).toBeVisible();
  await expect(button(page, "Retry")).toBeVisible();
  await expectFit(page, "failed");
  await link(page, "Fine-tune").click();
  await button(page, "Add source").click();
  await chooseFile(page, "Choose files", "again.zip", await zipOf({ "PAY.COPYX": DUMP }));
  await button(page, "Add and extract").click();
  await expect(rows(page, "Sources")).toHaveCount(2);
  await expect(page.getByText("pay.zip is damaged or incomplete")).toBeVisible();
  await expect(button(page, "Delete originals")).toBeHidden();
  await expectFit(page, "failed-fine-tune");
  await button(page, "Delete pay.zip").click();
  await button(page, "Remove").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Extract").click();
  expect(await zipped(page)).toEqual(MEMBERS);

  await visit(page, application);
  await upload(page, "pay.zip", (await zipOf({ "PAY.COPYX": DUMP })).subarray(0, 60));
  await button(page, "Replace the source").click();
  await chooseFile(page, "Choose files", "pay.zip", await zipOf({ "PAY.COPYX": DUMP }));
  await button(page, "Replace and extract").click();
  expect(await zipped(page)).toEqual(MEMBERS);
});

test("an upload goes on after a dropped connection, and a cancelled one leaves nothing", async ({ page, folder }) => {
  let dropping = true;
  await page.route("**/api/v1/uploads/*", (route) =>
    dropping && route.request().method() === "PATCH" ? route.abort() : route.continue(),
  );
  const application = await addApplication(page);
  await upload(page, "PAY.COPYX", DUMP);
  await expect(page.getByText("The connection is lost")).toBeVisible();
  await expectFit(page, "uploading");
  page.once("dialog", (warning) => warning.dismiss());
  const [warning] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe("beforeunload");
  await button(page, "Cancel").click();
  await expect.poll(() => readdirSync(join(folder, "data/uploads"))).toEqual([]);

  await visit(page, application);
  await upload(page, "PAY.COPYX", DUMP);
  await expect(page.getByText("The connection is lost")).toBeVisible();
  dropping = false;
  expect(await zipped(page)).toEqual(MEMBERS);
});

test("an application is renamed and deleted", async ({ page }) => {
  await addApplication(page, "<b>Old</b>");
  await deliver(page, "PAY.COPYX", DUMP);
  await visit(page, "/applications");
  await expectFit(page, "applications");
  await button(page, "Rename <b>Old</b>").click();
  await page.getByLabel("Application name").fill("New");
  await page.keyboard.press("Enter");
  await button(page, "Delete New").click();
  await button(page, "Delete").click();
  await expect(page.getByText("No applications yet")).toBeVisible();
  await page.goto("/applications/1");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("There is nothing here");
});

test.describe("while no worker runs", () => {
  test.use({ worker: false });

  test("a waiting extraction survives a reload and can be cancelled", async ({ page }) => {
    await addApplication(page);
    await upload(page, "PAY.COPYX", DUMP);
    await expect(page.getByText("Waiting for a worker")).toBeVisible();
    await visit(page, page.url());
    await expectFit(page, "extracting");
    await button(page, "Cancel").click();
    await expect(page.getByText("The extraction was cancelled")).toBeVisible();
  });
});

test("members can be browsed while their references are looked for", async ({ page, folder }) => {
  await addApplication(page);
  const version = await deliver(page, "PAY.COPYX", punched({ FIRST: ["       COPY GONE."] }));
  // A small delivery passes this stage in no time, so it is put back there. Without a heartbeat it is never taken over.
  const database = createClient({ url: `file:${join(folder, "data", "console.db")}`, timeout: 10_000 });
  await database.execute(`UPDATE "Extraction" SET "status" = 'running', "heartbeatAt" = NULL`);
  await visit(page, version);
  await expect(page.getByRole("heading", { name: "Looking for references" })).toBeVisible();
  await expectFit(page, "scanning");
  await link(page, "Browse the members").click();
  await expect(rows(page, "Members")).toHaveCount(1);
  await expectFit(page, "scanning-members");
  await link(page, "FIRST").click();
  await expect(page.getByText("COPY GONE.")).toBeVisible();
  const references = page.getByRole("complementary", { name: "References" });
  await expect(references).toContainText("once all members are scanned");
  await expectFit(page, "scanning-viewer");
  await database.execute(`UPDATE "Extraction" SET "status" = 'done'`);
  database.close();
  await expect(references).toContainText("copybook, missing");
});
