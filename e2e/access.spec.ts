import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import Provider from "oidc-provider";
import { pdsConsoleWith } from "../lib/testing/command";
import { punched } from "../lib/testing/fixtures";
import { startServer } from "../lib/testing/server";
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

const PASSWORD = "correct horse battery";

async function fillUser(page, name) {
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.getByRole("textbox", { name: "Email" }).fill(`${name}@example.com`);
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByLabel("Repeat the password").fill(PASSWORD);
  await page.keyboard.press("Enter");
}

test("the first administrator turns sign-in on, and a viewer can only read", async ({ page }) => {
  test.slow();
  await visit(page, "/applications");
  await link(page, "Create an administrator").click();
  await button(page, "Create an administrator").click();
  await Promise.all([page.waitForEvent("load"), fillUser(page, "ada")]);
  await expect(link(page, "Your account")).toBeVisible();
  await visit(page, page.url());
  await button(page, "+ ADD").click();
  await fillUser(page, "vic");
  await expect(rows(page, "Users")).toHaveText([/ada.*Administrator/, /vic.*Viewer/]);
  await expectFit(page, "users");

  await tab(page, "Mainframe libraries").click();
  await button(page, "Edit COPYX").click();
  await page.getByLabel("Line maxLength").fill("72");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
  await addApplication(page);
  const version = await deliver(page, "PAY.COPYX", punched({ A: ["1"] }));
  await downloaded(page, link(page, "Download ZIP"));
  await visit(page, "/settings/audit");
  await expect(rows(page, "Audit")).toContainText([
    "DownloadedPayroll › Version 1",
    "ada@example.comChanged a libraryCOPYXLine maxLength: 80 → 72",
  ]);
  await expectFit(page, "audit");

  await link(page, "Your account").click();
  await button(page, "Create key").click();
  await page.getByLabel("Key name").fill("CI");
  await page.keyboard.press("Enter");
  const headers = { "X-API-KEY": await page.getByText(/^pds_\w{30,}$/).textContent() };
  await expectFit(page, "account");
  const status = async () => (await page.request.get("/api/v1/applications", { headers })).status();
  expect(await status()).toBe(200);
  await button(page, "Revoke").click();
  await button(page.getByRole("dialog"), "Revoke").click();
  await expect.poll(status).toBe(401);
  await button(page, "Sign out").click();
  await page.waitForURL("/sign-in");

  await visit(page, version);
  await page.getByLabel("Email").fill("vic@example.com");
  await page.getByLabel("Password").fill("wrong");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Invalid email or password")).toBeVisible();
  await expectFit(page, "sign-in");
  await page.getByLabel("Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(link(page, "Download ZIP")).toBeVisible();
  await expect(button(page, "Deliver")).toBeHidden();
  await page.goto("/settings/users");
  await expect(page.getByText("This page is for administrators")).toBeVisible();
});

test("the API's reference is served by the console itself", async ({ page }) => {
  await visit(page, "/api/v1/docs");
  await page.getByText("POST /libraries", { exact: true }).click();
  await expect(page.getByText('Default: "VMEMBER NAME"').first()).toBeVisible();
  await expectFit(page, "api");
});

test("single sign-on admits the users that were added, and no others", async ({ browser, folder }) => {
  const [identity, spare] = [createServer().listen(0, "127.0.0.1"), createServer().listen(0, "127.0.0.1")];
  await Promise.all([once(identity, "listening"), once(spare, "listening")]);
  const [issuer, site] = [identity, spare].map((server) => `http://127.0.0.1:${server.address().port}`);
  spare.close();
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: "pds",
        client_secret: "secret",
        token_endpoint_auth_method: "client_secret_post",
        redirect_uris: [`${site}/api/auth/callback/sso`],
      },
    ],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    findAccount: (_context, id) => ({
      accountId: id,
      claims: () => ({
        sub: id,
        name: id,
        email: `${id.replace("unverified-", "")}@example.com`,
        email_verified: !id.startsWith("unverified"),
      }),
    }),
  });
  identity.on("request", provider.callback());
  const env = {
    PDS_PUBLIC_URL: site,
    PDS_OIDC_ISSUER: issuer,
    PDS_OIDC_CLIENT_ID: "pds",
    PDS_OIDC_CLIENT_SECRET: "secret",
    PDS_PASSWORD: "",
  };
  expect(pdsConsoleWith(env, folder, "user", "add", "ada@example.com", "--data", "sso").status).toBe(0);
  const server = await startServer(join(folder, "sso"), env, "--port", new URL(site).port);
  try {
    for (const [login, outcome] of [
      ["stranger", "no user here has your email address"],
      ["unverified-ada", "the claim email_verified"],
      ["ada", "No applications yet"],
    ]) {
      const page = await (await browser.newContext()).newPage();
      // The provider's own pages ask for a font from elsewhere.
      await page.route(
        (url) => url.hostname !== "127.0.0.1",
        (route) => route.abort(),
      );
      await visit(page, `${site}/applications`);
      await button(page, "Use single sign-on").click();
      await page.getByPlaceholder("Enter any login").fill(login);
      await page.getByPlaceholder("and password").fill("any");
      await button(page, "Sign-in").click();
      await button(page, "Continue").click();
      await expect(page.getByText(outcome)).toBeVisible();
      if (login === "unverified-ada") await expectFit(page, "sign-on-refused");
      if (login === "ada") {
        await visit(page, `${site}/settings/audit`);
        await expect(rows(page, "Audit")).toContainText([
          /Signed inada@example.comBy: single sign-on/,
          /Failed to sign inada@example.com.*email_verified/,
          /Failed to sign instranger@example.com.*No user has this address/,
        ]);
        await expectFit(page, "audit-sign-ins");
      }
      await page.close();
    }
  } finally {
    await server.stop();
    identity.close();
  }
});

async function signedIn(page, name) {
  await visit(page, "/settings/users");
  await button(page, "Create an administrator").click();
  await Promise.all([page.waitForEvent("load"), fillUser(page, name)]);
  await visit(page, "/account");
}

test("a key has the chosen expiry, and is copied also where there is no clipboard API", async ({ page }) => {
  await signedIn(page, "ada");
  await expectFit(page, "account-empty");
  const keys = [];
  for (const expiry of ["After 7 days", "Never"]) {
    await button(page, "Create key").click();
    await page.getByLabel("Key name").fill("Nightly pipeline");
    await choose(page, "Expires", expiry);
    if (keys.length === 0) await expectFit(page, "key-dialog");
    await button(page, "Create").click();
    await expect(rows(page, "API keys")).toHaveCount(keys.length + 1);
    keys.push(await page.getByText(/^pds_\w{30,}$/).textContent());
    await button(page, "Copy").click();
    await expect(page.getByText("The key was copied.")).toBeVisible();
    await button(page, "Create key").click();
    await page.getByLabel("Key name").press("Control+v");
    await expect(page.getByLabel("Key name")).toHaveValue(keys.at(-1));
    await button(page, "Cancel").click();
    // As on plain HTTP.
    await page.evaluate(() => delete Navigator.prototype.clipboard);
  }
  const expiries = rows(page, "API keys").locator("td:nth-child(4)");
  await expect(expiries).toHaveText([/^\d{4}-/, "Never"]);
  const at = Date.parse(await expiries.locator("time").getAttribute("datetime"));
  expect((at - Date.now()) / 86_400_000).toBeCloseTo(7, 1);
});

test("a new password is typed twice", async ({ page }) => {
  const name = "augusta.ada.king-noel.countess.of.lovelace";
  const repeated = page.getByLabel("Repeat the password");
  async function typeTwice(password, picture) {
    await page.getByLabel("New password").fill(password);
    await repeated.fill(`${password}?`);
    await page.keyboard.press("Enter");
    await expect(repeated).toHaveAccessibleDescription("The two passwords differ");
    await expectFit(page, picture);
    await repeated.fill(password);
    await repeated.press("Enter");
    await expect(page.getByRole("dialog")).toBeHidden();
  }
  await signedIn(page, name);
  await button(page, "Change password").click();
  await page.getByLabel("Current password").fill(PASSWORD);
  await typeTwice("the second password", "change-password");

  await visit(page, "/settings/users");
  await expectFit(page, "users-long");
  await button(page, "+ ADD").click();
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(repeated).toHaveAccessibleDescription("The two passwords differ");
  await button(page, "Cancel").click();
  await button(page, `Reset the password of ${name}@example.com`).click();
  await typeTwice("the third password", "reset-password");

  await visit(page, "/sign-in");
  await page.getByLabel("Email").fill(`${name}@example.com`);
  await page.getByLabel("Password").fill("the third password");
  await page.keyboard.press("Enter");
  await expect(link(page, "Your account")).toBeVisible();
});
