import type { MemberStart } from "@/lib/dump/listener";
import { type Remark, remark } from "@/lib/findings";
import { classify, contradicts } from "@/lib/inventory/classify";
import { CONTENTS, type Content, contentLabel, contentOfName, type LibraryContent } from "@/lib/inventory/contents";
import { quoted } from "@/lib/words";
import { safeFileName } from "./file-names";

export interface MemberNaming {
  name: string;
  content: Content;
  /** Absent where the library's content leaves the member out. */
  fileName?: string;
  /** Members with the same identity, ignoring case, are repeats of each other. */
  identity: string;
  remarks: Remark[];
}

/** Enough for a member to show that it is of another type, and little enough to look at in every member. */
const GLANCE_BYTES = 2048;

/**
 * Decides a member's content and file name from its banner, its library, and the start of its text. A library whose content
 * was `detected` gives way to a member that is plainly of another.
 */
export function nameMember(
  start: MemberStart,
  given: LibraryContent,
  text: Uint8Array,
  detected = false,
): MemberNaming {
  const found =
    start.binary || given === "other"
      ? undefined
      : classify(text, detected || given === "mixed" ? undefined : GLANCE_BYTES);
  const library = detected && contradicts(found, given) ? "mixed" : given;
  const name = start.name.slice(0, 1024) || `UNNAMED-${start.line}`;
  const remarks: Remark[] = [];
  const named = start.binary || start.dataSet ? undefined : contentOfName(name);
  if (named && library !== "mixed" && named !== library) {
    const message = `${name} was left out: its extension means ${contentLabel(named)}, and the library's content is ${contentLabel(library)}. To keep it, set the content to Mixed.`;
    return { name, content: named, identity: name, remarks: [remark("FILTERED_BY_CONTENT", message)] };
  }

  const content = start.binary ? "other" : (named ?? (library === "mixed" ? (found?.content ?? "other") : library));

  if (contradicts(found, library)) {
    const message = `It reads as ${contentLabel(found.content)}, and was written as ${contentLabel(library)}, the library's content. If the library holds several types, set its content to Mixed.`;
    remarks.push(remark("CONTENT_MISMATCH", message));
  }
  if (start.binary) remarks.push(remark("BINARY_MEMBER", "It is not text, and was written byte for byte."));
  const wanted = named ? name : `${name}.${start.binary ? "bin" : CONTENTS[content].extensions[0]}`;
  const fileName = safeFileName(wanted);
  if (start.name === "")
    remarks.push(
      remark(
        "NAME_CHANGED",
        `The banner at line ${start.line} of the dump has no name. The member was written as ${fileName}.`,
      ),
    );
  else if (fileName !== wanted)
    remarks.push(
      remark("NAME_CHANGED", `Not every system can store a file named ${quoted(name)}. It was written as ${fileName}.`),
    );
  return { name, content, fileName, identity: wanted, remarks };
}
