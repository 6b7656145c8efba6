import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { punched, zipOf } from "../lib/testing/fixtures";
import { addApplication, button, chooseFile, downloaded, expect, link, tab, test, visit } from "./console";

const NAMES = [
  { name: "<img src=x>", safe: "_img src=x_", member: "<img/src=x>", file: "<img src=x>.cpy" },
  { name: "=1+1", safe: "=1+1", member: "+1+1", file: "=1+1.cpy" },
  { name: 'a"b', safe: "a_b", member: 'a"b', file: 'a"b.cpy' },
  { name: "../x", safe: "_._x", member: "../x", file: "..x.cpy" },
];

for (const { name, safe, member, file } of NAMES)
  test(`${name} stays text as an application, version, member and file`, async ({ page, folder }) => {
    const target = join(folder, "deployed");
    mkdirSync(target);
    await visit(page, "/settings/deployment");
    await page.getByLabel("Deployment folder").fill(target);
    await button(page, "Save").click();
    await expect(page.getByText("were saved")).toBeVisible();
    await addApplication(page, name);
    await button(page, "Add version").click();
    await page.getByLabel("Version name").fill(name);
    await chooseFile(
      page,
      "Choose files",
      `${name}.zip`,
      await zipOf({ "L.COPYX": punched({ [member]: [name] }), [file]: name }),
    );
    await button(page, "Extract").click();
    await tab(page, "Members (2)").click();

    const csv = await downloaded(page, link(page, "List as CSV"));
    expect(csv.name).toMatch(/^[^"<>/]+ members\.csv$/);
    expect(csv.bytes.toString()).not.toMatch(/(^|,)"?[=+]/m);
    await link(page, member).last().click();
    await expect(page.getByLabel(`Source of ${member}`)).toHaveText(name);

    for (const step of ["deliver", "accept"])
      await page.request.post(`/api/v1/versions/1/${step}`, { data: { by: name, comment: name } });
    for (const address of ["/settings/audit", "/applications/1/versions/1/validate"]) {
      await page.goto(address);
      await expect(page.getByRole("main")).toContainText(name);
      await expect(page.locator("img")).toHaveCount(0);
    }
    await expect(page.getByText("Deployed to")).toBeVisible();
    expect([readdirSync(folder), readdirSync(target).filter((each) => !each.startsWith(".pds-draft"))]).toEqual([
      ["data", "deployed"],
      [safe],
    ]);
    const report = await (await page.request.get("/api/v1/versions/1/report?format=html")).text();
    await page.goto("about:blank");
    await page.setContent(report);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Delivery report: ${name}, ${name}`);
    await expect(page.locator("img")).toHaveCount(0);
  });
