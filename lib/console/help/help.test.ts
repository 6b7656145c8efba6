import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { trustProcess } from "@/lib/console/actors/actor";
import { ROOT } from "@/lib/testing/console";
import { scratch } from "@/lib/testing/scratch";
import { getHelpImage } from "./get-help-image";
import { getHelpPage } from "./get-help-page";
import { getIntroduction } from "./get-introduction";
import { listHelpPages } from "./list-help-pages";
import { renderMarkdown } from "./render-markdown";

beforeEach(() => {
  trustProcess();
  vi.stubEnv("PDS_INSTALLATION_DIR", ROOT);
});

test("every link of the manual leads to a page, and to a heading or row that it has", async () => {
  const pages = new Map();
  for (const { name } of await listHelpPages()) pages.set(name, await getHelpPage({ name }));
  expect(pages.get("findings")).toContain('<tr id="NO_BANNER">');
  for (const [from, html] of pages)
    for (const [link, page = from, anchor] of html.matchAll(/href="(?:\/help\/([^"#]+)|(?=#))(?:#([^"]+))?"/g))
      expect.soft(pages.get(page) ?? "", `${from}: ${link}`).toContain(anchor ? `id="${anchor}"` : "<h1");
  expect((await getIntroduction()).picture).toContain('src="/help/images/screenshot.png"');
  expect((await getHelpImage({ name: "screenshot.png" })).type).toBe("image/png");
});

test("the list follows the README's table, and has the pages that the table lacks", async () => {
  const table = "| Page | Topic |\n|---|---|\n| [Zed](docs/z.md) | The `last` |\n| [Gone](docs/gone.md) | |\n";
  vi.stubEnv("PDS_INSTALLATION_DIR", scratch({ "README.md": table, "docs/z.md": "# Z", "docs/a.md": "# A & `B`" }));
  expect(await listHelpPages()).toEqual([
    { name: "z", title: "Zed", topic: "The last" },
    { name: "a", title: "A & B", topic: "" },
  ]);
});

test("a name reaches no file outside the manual", async () => {
  const root = scratch({ "README.md": "# R", "other.png": "", "docs/a.md": "# A", "docs/inner/b.md": "# B" });
  vi.stubEnv("PDS_INSTALLATION_DIR", root);
  for (const name of ["../README", "..\\README", "..%2FREADME", join(root, "README"), "inner/b", "a.md\0", ""])
    await expect(getHelpPage({ name }), name).rejects.toMatchObject({ code: "NOT_FOUND" });
  for (const name of ["../other.png", "a.md"])
    await expect(getHelpImage({ name }), name).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("HTML is shown as text, and nothing is loaded from elsewhere", () => {
  const html = renderMarkdown("A <name> [b](javascript:c) ![d](https://example.com/d.png) [e](../LICENSE)");
  expect(html.trim()).toBe("<p>A &#60;name&#62; b d e</p>");
  expect(renderMarkdown("## A `b`, c\n## A b c")).toMatch(/id="a-b-c".*id="a-b-c-1"/);
});
