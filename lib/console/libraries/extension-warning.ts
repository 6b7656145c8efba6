/** The forms ask this as the user types, so this file imports no server code. */
import { librarySchema } from "@/lib/extraction/settings/settings";
import { hasSourceExtension } from "@/lib/inventory/type-file";
import { hasArchiveName } from "@/lib/sources/archive-kind";

/** What a library would do to files that are most likely no dumps. It stays allowed, since a site may name its dumps so. */
export function extensionWarning(typed: string): string | undefined {
  const extension = librarySchema.shape.libraryExtension.safeParse(typed).data;
  if (!extension) return undefined;
  const name = `file.${extension}`;
  if (hasArchiveName(name))
    return `.${extension} is an extension of archives. In every application, such a file inside a delivery would be read as a dump and no longer unpacked, so the source in it would be missed.`;
  // One such as PDS.CBL takes no ordinary program.
  if (hasSourceExtension(name) && !extension.includes("."))
    return `.${extension} is an extension of source files. In every application, each such file would be read as a dump, and one without a banner would be reported as an error.`;
  return undefined;
}
