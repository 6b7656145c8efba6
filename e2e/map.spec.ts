import { program, punched, zipOf } from "../lib/testing/fixtures";
import { addApplication, button, deliver, expect, expectFit, link, rows, tab, test, visit } from "./console";

function estate(field: string) {
  const names = ["PAY", "TAX"].flatMap((system) => Array.from({ length: 20 }, (_, at) => `${system}${10 + at}`));
  const calling = [
    "DATA DIVISION.",
    "WORKING-STORAGE SECTION.",
    "01 WS-PGM PIC X(8) VALUE 'TAX10'.",
    "PROCEDURE DIVISION.",
    "    CALL WS-PGM.",
  ];
  return zipOf({
    ...Object.fromEntries(names.map((name) => [`${name}.cbl`, program(name, "COPY OUTER.")])),
    "MAIN.cbl": ["IDENTIFICATION DIVISION.", "PROGRAM-ID. MAIN.", ...calling]
      .map((line) => `       ${line}\n`)
      .join(""),
    "NIGHTLY.jcl": "//NIGHTLY JOB\n//RUN EXEC PGM=MAIN\n",
    "PAY.COPYX": punched({ OUTER: ["       COPY INNER.", "       COPY GONE."], INNER: [`       01 ${field} PIC X.`] }),
  });
}

test("the map leads from the application to a member, to all that depends on it, and to its source", async ({
  page,
}) => {
  const application = await addApplication(page);
  await deliver(page, "first.zip", await estate("OLD"));
  await visit(page, application);
  await deliver(page, "second.zip", await estate("NEW"));
  await tab(page, "Completeness").click();
  await link(page, "Map").click();
  const map = page.getByRole("group", { name: "Map", exact: true });
  const box = (name: RegExp) => map.getByRole("link", { name });
  await expect(map.getByRole("link")).toHaveCount(5);
  await expect(box(/^GONE/)).toHaveText(/missing copybook/);
  await page.getByLabel("Find a name").fill("tax1");
  await expect(box(/^41 programs/)).toContainText("10 found");
  await expectFit(page, "map");

  await box(/^NIGHTLY/).focus();
  await page.keyboard.press("ArrowRight");
  await expect(box(/^41 programs/)).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "41 programs" })).toBeVisible();
  await expect(map.locator(":focus")).toBeVisible();
  const widthOf = async () => (await box(/^OUTER/).boundingBox()).width;
  const width = await widthOf();
  await button(page, "Zoom in").click();
  await expect.poll(widthOf).toBeCloseTo(width * 1.25, 0);
  await box(/^10 programs TAX1/).click();
  await box(/^TAX10 /).click();
  await expect(rows(page, "All that it needs")).toHaveText([/^OUTER.*directly/, /^INNER.*through OUTER/, /^GONE/]);
  await expectFit(page, "map-member");

  await box(/^GONE/).click();
  await expect(page.getByRole("group", { name: "All that depends on it" }).first()).toContainText("43");
  await page.getByLabel("Find a name").fill("main");
  await page.getByRole("status").getByRole("link", { name: "MAIN program" }).click();
  await expect(page.getByRole("heading", { name: "MAIN" })).toBeVisible();
  await box(/^MAIN/).click();
  await expect(page.getByRole("list", { name: "Uses" })).toHaveText(/TAX10.*through WS-PGM/);
  const called = link(page.getByLabel("Source of MAIN"), "TAX10");
  await expect(called).toHaveAttribute("title", "TAX10.cbl, through WS-PGM");
  await expectFit(page, "indirect-link");
  await called.click();
  await expect(page.getByLabel("Source of TAX10")).toBeVisible();
  await link(page, "All that depends on it").click();
  await expect(rows(page, "All that depends on it")).toHaveText([/^MAIN/, /^NIGHTLY.*through MAIN/]);

  await tab(page, "Compare").click();
  await expect(rows(page, "Changes")).toHaveText([/INNER.cpy.*Touches 40 programs: .* and 36 more/]);
  await expectFit(page, "touched");
  await link(page, "40 programs").click();
  await expect(rows(page, "Programs and jobs that take it in")).toHaveCount(25);
});
