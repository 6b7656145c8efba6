import { looksBinary } from "@/lib/dump/encodings/sniff-encoding";
import { packedAsText, TRANSLATED_PACKED } from "@/lib/dump/records/packed-records";
import { decodedLines, isIllegible, needsConverting, needsDecoding } from "@/lib/dump/source-text";
import type { Remark } from "@/lib/findings";
import { remark } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";
import { CONTENTS, contentLabel, isDclgen, sourceContentOf } from "@/lib/inventory/contents";
import type { Typing } from "@/lib/inventory/type-file";
import { hasSourceExtension, TYPED_BYTES, typeFile } from "@/lib/inventory/type-file";
import { foreignByName } from "@/lib/inventory/typing/names";
import { archiveKind } from "@/lib/sources/archive-kind";
import { fileNameOf } from "@/lib/words";
import { carryFile } from "./carry-file";
import { convertFile } from "./convert-file";
import { memberNameOf } from "./names/file-names";
import { codePageOf } from "./read-lines";
import type { TypedBy } from "./recorders/records";
import type { DeliveredFile, Run } from "./run";

export function typeOf(run: Run, file: DeliveredFile, referredAs?: Content): Typing {
  const { path, origin } = file;
  if (foreignByName(path) === "surely" || isDclgen(path) || archiveKind(file.head)) return { by: "extension" };
  const sample = {
    size: file.size,
    records: file.records,
    head: file.head.subarray(0, TYPED_BYTES),
    whole: file.whole && file.head.length <= TYPED_BYTES,
  };
  if (!needsDecoding(sample.head) && !file.records)
    return typeFile({ path, origin, text: sample.head, whole: sample.whole, referredAs });
  const text = Buffer.from(`${decodedLines(sample, codePageOf(run.plan)).join("\n")}\n`);
  const typing = typeFile({ path, origin, text, whole: sample.whole, referredAs });
  // Records that are no source may be data, or a dump in a form that is not known.
  return typing.content || typing.by === "extension" || !looksBinary(text) ? typing : { by: "nothing" };
}

/** `PAYROLL` and `PAYROLL.txt` give `PAYROLL.cob`. A name that marks source stays. */
function typedPath(path: string, content: Content): string {
  return hasSourceExtension(path) ? path : `${path.replace(/(?<=[^/])\.txt$/i, "")}.${CONTENTS[content].extensions[0]}`;
}

/** Writes a file that is mainframe source. Only detection or a user's word changes one whose extension does not say so. */
export function placeSource(
  run: Run,
  file: DeliveredFile,
  content: Content,
  typedBy?: TypedBy,
  given: Remark[] = [],
): Promise<void> {
  const named = sourceContentOf(file.path);
  const changes = run.plan.auto || typedBy === "hand";
  const path = changes ? typedPath(file.path, content) : file.path;
  const label = contentLabel(content);
  const notes = [...given];
  if (!changes && !hasSourceExtension(path))
    notes.push(
      remark(
        "UNTYPED_SOURCE",
        `It was taken for ${label}, but its name does not say so, and an analyzer may pass it over. Turn detection on to have it written as ${fileNameOf(typedPath(path, content))}.`,
      ),
    );
  if (named && named !== content && typedBy !== "hand")
    notes.push(
      remark(
        "TYPED_BY_TEXT",
        `Its extension means ${contentLabel(named)}, but it reads as ${label}, and is listed as that.`,
      ),
    );
  if (TRANSLATED_PACKED.test(String.fromCharCode(...file.head.subarray(0, 6)))) notes.push(packedAsText());
  const converts = needsConverting(file);
  if (!converts && isIllegible(file.head))
    notes.push(
      remark(
        "UNDECODABLE_BYTES",
        "It is neither lines of text nor plainly EBCDIC, and was written as it came. If it is source, ask for it as text.",
      ),
    );
  const placing = { path, content, typedBy, notes };
  return (named || changes) && converts ? convertFile(run, file, placing) : carryFile(run, file, placing);
}

/** Writes a file that is no dump: as a member if it is mainframe source, or else unchanged. `suspect` if it may be a dump after all. */
export async function extractLooseFile(run: Run, file: DeliveredFile, notes: Remark[], suspect = false): Promise<void> {
  function place(held: DeliveredFile, { content, by }: Typing): Promise<void> {
    if (content) return placeSource(run, held, content, by === "extension" || by === "nothing" ? undefined : by, notes);
    if (isDclgen(held.path) && needsConverting(held)) return convertFile(run, held, { notes });
    const unknown = by === "nothing" || (suspect && by !== "extension");
    return carryFile(run, held, { notes, unrecognised: unknown && held.head.length > 0 });
  }

  const typing = typeOf(run, file);
  if (!typing.open || !file.whole || !run.undecided.admits(file.head)) return place(file, typing);
  const head = new Uint8Array(file.head);
  const held = { ...file, head, chunks: [head] };
  run.undecided.hold(memberNameOf(file.path), typing.open, (referredAs) =>
    place(held, referredAs ? typeOf(run, held, referredAs) : typing),
  );
}
