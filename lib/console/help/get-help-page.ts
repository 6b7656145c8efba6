import { requireRole } from "@/lib/console/actors/actor";
import { readManualFile } from "./manual-files";
import { renderMarkdown } from "./render-markdown";

/** A page of the manual, as HTML. */
export async function getHelpPage({ name }: { name: string }): Promise<string> {
  requireRole("viewer");
  return renderMarkdown(String(await readManualFile(`${name}.md`)));
}
