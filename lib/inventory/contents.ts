import type { ContentDefinition, Language } from "./languages/language";
import type { Content } from "./languages/languages";
import { LANGUAGES } from "./languages/languages";

export type { Content };

export const CONTENTS = Object.fromEntries(
  LANGUAGES.flatMap((language) =>
    Object.entries(language.contents).map(([id, content]) => [id, { ...content, language }]),
  ),
) as Record<Content, ContentDefinition & { language: Language<Content> }>;

/** What a library holds: one content, or `mixed` for a different one from member to member. */
export type LibraryContent = Content | "mixed";

export const CONTENT_IDS = Object.keys(CONTENTS) as Content[];
export const LIBRARY_CONTENTS: LibraryContent[] = [...CONTENT_IDS, "mixed"];

const BY_EXTENSION = new Map<string, Content>(
  CONTENT_IDS.flatMap((id) => CONTENTS[id].extensions.map((extension) => [extension, id] as const)),
);

export function contentLabel(content: string): string {
  return content === "mixed" ? "Mixed" : (CONTENTS[content as Content]?.label ?? content);
}

/** The content with this id or label, ignoring case. */
export function findLibraryContent(idOrLabel: string): LibraryContent | undefined {
  const wanted = idOrLabel.trim().toLowerCase();
  return LIBRARY_CONTENTS.find((id) => id === wanted || contentLabel(id).toLowerCase() === wanted);
}

/** The content that a name's extension stands for. */
export function contentOfName(name: string): Content | undefined {
  // Few members' names have a dot, and this search is many times quicker than one from the end.
  if (!name.includes(".")) return undefined;
  const dot = name.lastIndexOf(".");
  return dot > name.lastIndexOf("/") + 1 ? BY_EXTENSION.get(name.slice(dot + 1).toLowerCase()) : undefined;
}

/** Whether a content only comes with source, as control cards and DDL do. */
export function accompanies(content: string | undefined): boolean {
  return CONTENTS[content as Content]?.accompanies ?? false;
}

/** The content of a loose file. `txt`, `ctl` and `sql` mark no file as mainframe source. */
export function sourceContentOf(path: string): Content | undefined {
  const content = contentOfName(path);
  return content === "other" || accompanies(content) ? undefined : content;
}

/** What DCLGEN writes is no member, but is copied like a copybook. */
export function isDclgen(path: string): boolean {
  return /\.dcl$/i.test(path);
}
