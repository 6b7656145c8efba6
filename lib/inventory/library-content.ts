import { type Content, contentLabel, type LibraryContent, sourceContentOf } from "./contents";
import { otherContentOf } from "./typing/names";

/** The settings that say what a dump's members are. */
export interface MemberSettings {
  libraryContent: LibraryContent;
  /** Without its dot. It takes the place of `libraryContent`. */
  memberExtension?: string | undefined;
}

/** What members with this extension are. As in CAST, choosing the extension chooses the content. */
export function contentOfExtension(extension: string): Content {
  const name = `member.${extension}`;
  return sourceContentOf(name) ?? otherContentOf(name) ?? "other-language";
}

export function contentInEffect({ libraryContent, memberExtension }: MemberSettings): LibraryContent {
  return memberExtension ? contentOfExtension(memberExtension) : libraryContent;
}

/** `Cobol Copybook`, or `Other language (.nsp)`. */
export function contentInWords(settings: MemberSettings): string {
  const label = contentLabel(contentInEffect(settings));
  return settings.memberExtension ? `${label} (.${settings.memberExtension})` : label;
}
