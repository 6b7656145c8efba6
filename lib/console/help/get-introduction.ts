import { lexer } from "marked";
import { requireRole } from "@/lib/console/actors/actor";
import { readReadme } from "./manual-files";
import { renderMarkdown } from "./render-markdown";

export interface Introduction {
  text: string;
  picture: string;
}

/** The README's first paragraph and first picture, as HTML. The rest is for those who have yet to install. */
export async function getIntroduction(): Promise<Introduction> {
  requireRole("viewer");
  const paragraphs = lexer(await readReadme()).flatMap(({ type, raw }) => (type === "paragraph" ? [raw] : []));
  const isPicture = (raw: string): boolean => raw.startsWith("![");
  return {
    text: renderMarkdown(paragraphs.find((raw) => !isPicture(raw)) ?? ""),
    picture: renderMarkdown(paragraphs.find(isPicture) ?? ""),
  };
}
