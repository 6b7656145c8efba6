import { punched } from "../lib/testing/fixtures";
import { button, choose, chooseFile, expect, expectFit, rows, test, visit } from "./console";

const ADDRESS = "/settings/pds-libraries";

async function addLibrary(page, extension) {
  await button(page, "+ ADD").click();
  await page.getByLabel("Library extension").fill(extension);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
}

test.beforeEach(({ page }) => visit(page, ADDRESS));

test("a library is added, edited and deleted", async ({ page }) => {
  const libraries = rows(page, "PDS libraries");
  await expect(libraries.getByRole("cell")).toHaveText(["COPYX", "Cobol Copybook", "VMEMBER NAME", "1", "80", ""]);
  await expect(page.getByText("1 - 1 of 1")).toBeVisible();
  await expectFit(page, "libraries");

  await addLibrary(page, "*.JCLX");
  await button(page, "Edit JCLX").click();
  await expect(page.getByRole("heading", { name: "Edit PDS library" })).toBeVisible();
  await choose(page, "Library content", "JCL Job");
  await page.getByLabel("Line maxLength").fill("72");
  await button(page, "Save").click();
  await expect(libraries.last().getByRole("cell")).toHaveText(["JCLX", "JCL Job", "VMEMBER NAME", "1", "72", ""]);

  await button(page, "Delete COPYX").click();
  await expect(page.getByRole("dialog")).toContainText("Delete the library COPYX?");
  await button(page, "Delete").click();
  await expect(libraries).toHaveCount(1);
  await page.reload();
  await expect(libraries).toHaveText([/JCLX/]);
});

test("faults are named under their fields, and typed values survive", async ({ page }) => {
  const field = (name) => page.getByRole("textbox", { name });
  // A route is set before its page loads. Set later, it can miss the next request.
  let reachable = true;
  await page.route("**/*", (route) => (reachable ? route.continue() : route.abort()));
  await visit(page, ADDRESS);
  await button(page, "+ ADD").click();
  await field("Left margin").fill("-1");
  await button(page, "Save").click();
  await expect(field("Library extension")).toHaveAccessibleDescription("This field cannot be empty");
  await expect(field("Left margin")).toHaveAccessibleDescription(/whole number from 0/);
  await expectFit(page, "library-faults");
  await field("Library extension").fill("A:B");
  await expect(field("Library extension")).toHaveAccessibleDescription("Unsupported characters: :");

  await field("Library extension").fill("copyx");
  await field("Left margin").fill("7");
  await page.keyboard.press("Enter");
  await expect(field("Library extension")).toHaveAccessibleDescription(/already a library/);

  await field("Library extension").fill("NEW");
  reachable = false;
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("did not answer");
  await expect(field("Left margin")).toHaveValue("7");
  await page.keyboard.press("Escape");
  await expect(rows(page, "PDS libraries")).toHaveCount(1);
});

test("libraries are paged and sorted", async ({ page }) => {
  for (let number = 1; number <= 10; number++) await addLibrary(page, `L${number}`);
  await expect(page.getByText("1 - 10 of 11")).toBeVisible();
  await button(page, "Go to next page").click();
  await expect(rows(page, "PDS libraries")).toHaveText([/^L10/]);
  await button(page, "Library extension").click();
  await expect(rows(page, "PDS libraries")).toHaveCount(10);
  await page.reload();
  await expect(rows(page, "PDS libraries").first()).toHaveText(/^L10/);
});

test("a save over someone else's newer edit is refused", async ({ page, context }) => {
  const other = await context.newPage();
  await visit(other, ADDRESS);
  for (const [each, margin] of [
    [page, "2"],
    [other, "3"],
  ]) {
    await button(each, "Edit COPYX").click();
    await each.getByLabel("Left margin").fill(margin);
  }
  await button(other, "Save").click();
  await expect(other.getByRole("dialog")).toBeHidden();
  await button(page, "Save").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Someone else changed this library");
  await button(page, "Cancel").click();
  await expect(rows(page, "PDS libraries").getByRole("cell").nth(3)).toHaveText("3");
});

test("the standard libraries are shown before they are added", async ({ page }) => {
  await addLibrary(page, "jclx");
  await button(page, "Add the standard libraries").click();
  await expect(rows(page, "Standard libraries")).toContainText(["COBXWill be added", "jclxExists already"]);
  await expectFit(page, "standard-libraries");
  await button(page, "Cancel").click();
  await expect(button(page, "Add the standard libraries")).toBeFocused();
  await expect(rows(page, "PDS libraries")).toHaveCount(2);
  await page.keyboard.press("Enter");
  await button(page, "Add 5 libraries").click();
  await expect(rows(page, "PDS libraries")).toHaveCount(7);
  await button(page, "Add the standard libraries").click();
  await expect(page.getByRole("dialog")).toContainText("there is nothing to add");
  await expect(page.getByRole("dialog").getByRole("button")).toHaveText(["Close"]);
});

test("an extension of source or of archives gets a warning before it is saved", async ({ page }) => {
  const warning = page.getByRole("dialog").getByRole("alert");
  await button(page, "+ ADD").click();
  await page.getByLabel("Library extension").fill("zip");
  await expect(warning).toContainText("no longer unpacked");
  // Enter comes before the pause after which the warning would show.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByLabel("Library extension").fill("cbl");
  await page.keyboard.press("Enter");
  await expect(warning).toContainText(".cbl is an extension of source files");
  await page.clock.resume();
  await expectFit(page, "library-warning");
  await page.keyboard.press("Enter");
  await expect(rows(page, "PDS libraries")).toHaveText([/^cbl/, /^COPYX/]);

  await button(page, "Import").click();
  const pdsLibraries = [{ libraryExtension: "ZIP" }, { libraryExtension: "COBX" }];
  await chooseFile(page, "Choose a settings file", "s.json", JSON.stringify({ pdsLibraries }));
  await expect(warning).toHaveText([/^.ZIP is an extension of archives/]);
  await expectFit(page, "import-warning");
});

test("after a delete the focus is in the next row, the row before, or on the heading", async ({ page }) => {
  for (const extension of ["A1", "A2"]) await addLibrary(page, extension);
  await button(page, "Delete A2").focus();
  for (const next of [
    button(page, "Delete COPYX"),
    button(page, "Delete A1"),
    page.getByRole("heading", { level: 1 }),
  ]) {
    await page.keyboard.press("Enter");
    await button(page, "Delete").press("Enter");
    await expect(next).toBeFocused();
  }
});

test("a member file extension shows in the preview, decides the content, and can be taken away", async ({ page }) => {
  const field = page.getByRole("textbox", { name: "Member file extension" });
  const content = page.getByRole("combobox", { name: "Library content" });
  const members = page.getByRole("group", { name: "Members of the sample" });
  await button(page, "+ ADD").click();
  await page.getByLabel("Library extension").fill("NATX");
  await chooseFile(
    page,
    "Choose a sample",
    "PAY.NATX",
    punched({ PAYCALC: ["DEFINE DATA LOCAL", "END-DEFINE", "END"] }),
  );
  await expect(members).toContainText("PAYCALC.cpy");
  await button(page, "Advanced").click();
  await expect(field).toHaveValue("");
  await field.fill("../x");
  await expect(field).toHaveAccessibleDescription(/Use one extension/);
  await field.fill(".nsp");
  await expect(members).toContainText("PAYCALC.nsp");
  await expect(content).toHaveText("Other language");
  await expectFit(page, "member-extension");
  await button(page, "Save").click();
  await expect(rows(page, "PDS libraries").last()).toContainText("Other language (.nsp)");

  await button(page, "Edit NATX").click();
  await expect(field).toHaveValue("nsp");
  await field.clear();
  await expect(content).toHaveText("Cobol Copybook");
  await button(page, "Save").click();
  await expect(rows(page, "PDS libraries").last()).toContainText("Cobol Copybook");
});
