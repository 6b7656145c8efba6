import type { MemberStart } from "@/lib/dump/listener";
import type { TypedBy } from "@/lib/extraction/pipeline/recorders/records";
import { type Remark, remark } from "@/lib/findings";
import { misfit } from "@/lib/inventory/classify";
import { accompanies, CONTENTS, type Content, contentLabel, contentOfName } from "@/lib/inventory/contents";
import { contentOfExtension, type MemberSettings } from "@/lib/inventory/library-content";
import { typeMember } from "@/lib/inventory/type-file";
import { quoted } from "@/lib/words";
import { safeFileName, splitExtension } from "./file-names";

export interface MemberNaming {
  name: string;
  content: Content;
  /** Absent where the library's content leaves the member out. */
  fileName?: string;
  /** Members with the same identity, ignoring case, are repeats of each other. */
  identity: string;
  remarks: Remark[];
  typedBy?: TypedBy | undefined;
  /** The contents that references to it could make it. */
  open?: Content[] | undefined;
}

/** What is known of a member besides its banner and its text. */
export interface MemberClues {
  /** The path of its dump. */
  dump?: string;
  /** The library's content is a guess from the dump's start, and holds only where a member does not tell. */
  detected?: boolean | undefined;
  /** Detection is on, so names may change by what a text is. */
  auto?: boolean | undefined;
  corrected?: Content | undefined;
  referredAs?: Content | undefined;
}

/** A member's first text comes in one piece, which is all of it if it is shorter than this. */
const FIRST_PIECE = 64 * 1024;

type Typed = Pick<MemberNaming, "content" | "remarks" | "typedBy" | "open"> & {
  /** Its name has its extension already. */
  named?: boolean | undefined;
};

/** The extension is given, so nothing is left out or misnamed. As with a loose file, a plain text goes before it. */
function typeByExtension(name: string, extension: string, text: Uint8Array, { corrected }: MemberClues): Typed {
  const named = splitExtension(name)[1].toLowerCase() === `.${extension.toLowerCase()}`;
  if (corrected) return { content: corrected, remarks: [], typedBy: "hand", named };
  const meant = contentOfExtension(extension);
  return { content: misfit(text, meant) ?? meant, remarks: [], named };
}

function typeOf(
  { name, binary, dataSet }: MemberStart,
  { libraryContent: library, memberExtension }: MemberSettings,
  text: Uint8Array,
  clues: MemberClues,
): Typed {
  const { dump = "", detected, auto, corrected, referredAs } = clues;
  if (binary)
    return { content: "other", remarks: [remark("BINARY_MEMBER", "It is not text, and was written byte for byte.")] };
  if (memberExtension) return typeByExtension(name, memberExtension, text, clues);
  const meant = dataSet ? undefined : contentOfName(name);
  if (corrected) return { content: corrected, remarks: [], typedBy: "hand", named: meant === corrected };
  // `ctl` and `sql` leave no member out, and settle nothing.
  const named = accompanies(meant) && meant !== library ? undefined : meant;
  if (library === "mixed" || detected) {
    if (named) return { content: named, remarks: [], named: true };
    const { content, by, open } = typeMember({
      path: `${dump}/${name}`,
      text,
      whole: text.length < FIRST_PIECE,
      referredAs,
      among: library === "mixed" ? undefined : library,
      wary: !detected && !auto && !meant,
    });
    if (!content && by === "nothing" && library !== "mixed") return { content: library, remarks: [] };
    return {
      content: content ?? "other",
      remarks: [],
      named: content && content === meant,
      open,
      typedBy: by === "reference" ? by : undefined,
    };
  }
  if (named && named !== library) {
    const message = `${name} was left out: its extension means ${contentLabel(named)}, and the library's content is ${contentLabel(library)}. To keep it, set the content to Mixed.`;
    return { content: named, remarks: [remark("FILTERED_BY_CONTENT", message)] };
  }
  const found = misfit(text, library);
  if (!found) return { content: library, remarks: [], named: named !== undefined };
  const message = `It reads as ${contentLabel(found)}, and was written as ${contentLabel(library)}, the library's content. If the library holds several types, set its content to Mixed.`;
  return { content: library, remarks: [remark("CONTENT_MISMATCH", message)], named: named !== undefined };
}

/** Decides a member's content and file name from its banner, its library, and the start of its text. */
export function nameMember(
  start: MemberStart,
  settings: MemberSettings,
  text: Uint8Array,
  clues: MemberClues = {},
): MemberNaming {
  const name = start.name.slice(0, 1024) || `UNNAMED-${start.line}`;
  const { content, remarks, named, typedBy, open } = typeOf(
    name === start.name ? start : { ...start, name },
    settings,
    text,
    clues,
  );
  if (remarks[0]?.code === "FILTERED_BY_CONTENT") return { name, content, identity: name, remarks };

  const extension = start.binary ? "bin" : (settings.memberExtension ?? CONTENTS[content].extensions[0]);
  const wanted = named ? name : `${name}.${extension}`;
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
  return { name, content, fileName, identity: wanted, remarks, typedBy, open };
}
