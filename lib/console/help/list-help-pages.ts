import { lexer, type Tokens } from "marked";
import { requireRole } from "@/lib/console/actors/actor";
import { manualFiles, readManualFile, readReadme } from "./manual-files";
import { plainText } from "./render-markdown";

export interface HelpEntry {
  /** Its file's name, without `.md`. */
  name: string;
  title: string;
  topic: string;
}

function entriesOfReadme(readme: string): HelpEntry[] {
  const rows = lexer(readme).flatMap((token) => (token.type === "table" ? (token as Tokens.Table).rows : []));
  return rows.flatMap(([page, topic]) => {
    const name = /^\[.*\]\(docs\/([\w.-]+)\.md\)$/.exec(page?.text ?? "")?.[1];
    return name && page ? [{ name, title: plainText(page.tokens), topic: plainText(topic?.tokens ?? []) }] : [];
  });
}

async function entryOfFile(name: string): Promise<HelpEntry> {
  const heading = lexer(String(await readManualFile(`${name}.md`))).find(({ type }) => type === "heading");
  return { name, title: heading ? plainText([heading]) : name, topic: "" };
}

/** The pages as the README's table has them, and then any that it lacks. */
export async function listHelpPages(): Promise<HelpEntry[]> {
  requireRole("viewer");
  const names = (await manualFiles()).filter((file) => file.endsWith(".md")).map((file) => file.slice(0, -3));
  const listed = entriesOfReadme(await readReadme()).filter(({ name }) => names.includes(name));
  const others = names.filter((name) => !listed.some((entry) => entry.name === name)).sort();
  return [...listed, ...(await Promise.all(others.map(entryOfFile)))];
}
