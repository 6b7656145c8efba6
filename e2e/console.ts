/** Each test gets a server of its own, on the production build and a scratch data folder. */

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import type { Files } from "../lib/testing/fixtures";
import { startServer } from "../lib/testing/server";

export { expect };

export const test = base.extend<{ folder: string; worker: boolean }>({
  worker: [true, { option: true }],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "pds-e2e-"));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
  baseURL: async ({ folder, worker }, use) => {
    const server = await startServer(join(folder, "data"), {}, ...(worker ? [] : ["--no-worker"]));
    await use(server.url);
    await server.stop();
  },
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => /^http/.test(request.url()) && !request.url().startsWith(baseURL) && faults.push(request.url()),
    );
    await use(page);
    expect(faults, "script errors, and requests to other hosts").toEqual([]);
  },
});

/** Opens a page, and waits until it reacts to clicks. */
export async function visit(page: Page, address: string) {
  await page.goto(address);
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("main")).some((key) => key.startsWith("__react")),
  );
}

export const button = (scope: Page | Locator, name: string) => scope.getByRole("button", { name, exact: true });
export const link = (scope: Page | Locator, name: string) => scope.getByRole("link", { name, exact: true });
export const tab = (page: Page, name: string) => page.getByRole("tab", { name });
export const rows = (page: Page, table: string) =>
  page.getByRole("table", { name: table, exact: true }).locator("tbody tr");

export async function choose(page: Page, field: string, option: string) {
  await page.getByRole("combobox", { name: field }).click();
  await page.getByRole("option", { name: option, exact: true }).click();
  await expect(page.getByRole("listbox")).toBeHidden();
}

export function writeFiles(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export async function addApplication(page: Page, name = "Payroll") {
  await visit(page, "/applications");
  await button(page, "Add application").click();
  await page.getByLabel("Application name").fill(name);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
  return page.url();
}

export function chooseFile(page: Page, label: string, name: string, content: string | Uint8Array) {
  return page
    .getByRole("dialog")
    .getByLabel(label)
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** On an application's page. */
export async function upload(page: Page, name: string, content: string | Uint8Array, { detect = true } = {}) {
  await button(page, "Add version").click();
  if (!detect) await page.getByLabel("Detect settings").uncheck();
  await chooseFile(page, "Choose files", name, content);
  await button(page, "Extract").click();
}

/** Uploads, and waits for the version's members. Gives the version's address. */
export async function deliver(page: Page, name: string, content: string | Uint8Array, options = {}) {
  await upload(page, name, content, options);
  await expect(tab(page, "Members")).toBeVisible();
  return page.url();
}

export async function downloaded(page: Page, control: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Checks the screen in light, in dark and in a narrow window. PDS_SCREENSHOTS names a folder for its pictures. */
export async function expectFit(page: Page, name: string) {
  const looks = { light: ["light", 1280], dark: ["dark", 1280], narrow: ["light", 390] } as const;
  for (const [look, [colorScheme, width]] of Object.entries(looks)) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator("html")).toHaveClass(new RegExp(colorScheme));
    await page.waitForFunction(() =>
      document
        .getAnimations()
        .every((each) => each.playState !== "running" || each.effect.getTiming().iterations === Infinity),
    );
    if (process.env.PDS_SCREENSHOTS)
      await page.screenshot({ path: join(process.env.PDS_SCREENSHOTS, `${name}-${look}.png`), fullPage: true });
    if (look === "narrow") {
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), `${name} fits a narrow window`)
        .toBeLessThanOrEqual(width);
    } else {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
          `${name}, ${look}`,
        )
        .toEqual([]);
    }
  }
  await page.setViewportSize({ width: 1280, height: 800 });
}

/** Drops files and folders of this machine on the page, as a file manager does. */
export async function drop(page: Page, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 200,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

export async function fromMenu(page: Page, name: string) {
  await button(page, "More actions").click();
  return page.getByRole("menuitem", { name, exact: true });
}
