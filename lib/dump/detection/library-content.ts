import { classify, contradicts } from "@/lib/inventory/classify";
import { contentLabel, type LibraryContent } from "@/lib/inventory/contents";
import { counted } from "@/lib/words";

/** Fewer members than this say too little about the rest of a dump. */
const ENOUGH = 5;

/** The content of a library, from the texts of its first members or, if `all`, of all of them. */
export function guessLibraryContent(texts: Uint8Array[], all: boolean): { content: LibraryContent; reason: string } {
  const found = texts.filter((text) => text.length > 0).map((text) => classify(text));
  const share = (content: LibraryContent): number => found.filter((each) => each?.content === content).length;
  const [content] = [...new Set(found.flatMap((each) => each?.content ?? []))].sort((a, b) => share(b) - share(a));
  const seen = `${all ? "its" : "its first"} ${counted(found.length, "member")}`;
  if (!all && found.length < ENOUGH)
    return { content: "mixed", reason: "Its start holds too few members to tell, so each is typed by its own text." };
  if (!content || share(content) < found.length * 0.8 || found.some((each) => contradicts(each, content)))
    return { content: "mixed", reason: `No one type fits ${seen}, so each is typed by its own text.` };
  return { content, reason: `${share(content)} of ${seen} read as ${contentLabel(content)}.` };
}
