import { expect, expectFit, link, test, visit } from "./console";

test("the manual is served with its list, its links and its picture", async ({ page }) => {
  await visit(page, "/help");
  const picture = page.getByRole("main").getByRole("img");
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await expectFit(page, "help");
  const addresses = await page
    .getByRole("list", { name: "Pages of the manual" })
    .getByRole("link")
    .evaluateAll((links) => links.map(({ href }) => href));

  await link(page, "Running it on servers").click();
  await expect(page).toHaveTitle("Running it on servers · Help · PDS Console");
  await expectFit(page, "help-page");
  await page.locator('article a[href^="/help/access#"]').first().click();
  await expect(page.getByRole("heading", { name: "Behind an HTTPS proxy" })).toBeInViewport();

  await page.setViewportSize({ width: 390, height: 800 });
  for (const address of addresses) {
    await visit(page, address);
    const overflow = await page.getByRole("article").evaluate((text) => text.scrollWidth - text.clientWidth);
    expect.soft(overflow, address).toBe(0);
  }
  for (const address of ["/help/none", "/help/..%2FREADME", "/help/images/..%2F..%2Fpublic%2Ficon.svg"])
    expect((await page.request.get(address)).status(), address).toBe(404);
});

test("a finding's address leads to its row, and marks it", async ({ page }) => {
  const marked = page.locator("tr[aria-current]");
  async function expectRow(code) {
    await expect(marked).toHaveText([new RegExp(`^${code}`)]);
    await expect(marked).toBeInViewport({ ratio: 0.9 });
  }
  await visit(page, "/help/findings#EMPTY_MEMBER");
  await expectRow("EMPTY_MEMBER");
  await page.goto("/help/findings#NO_BANNER");
  await expectRow("NO_BANNER");
  await expectFit(page, "help-finding");
  // As a link within the console goes there, without loading a page.
  await visit(page, "/applications");
  await page.evaluate(() => window.next.router.push("/help/findings#XMIT_MESSAGE"));
  await expectRow("XMIT_MESSAGE");
});
