import type { Reading } from "@/lib/dump/detection/detect";
import type { Content } from "@/lib/inventory/contents";
import type { DumpSettings, FileSettings, Library } from "./settings";

/** What a user has said that a loose file, or a member of a dump, is. */
export interface Correction {
  /** The delivered file. */
  path: string;
  member?: string | undefined;
  /** `none` for a file that is no mainframe source, and is carried over. */
  content: Content | "none";
}

/** Everything that decides what an extraction gives. A version stores it. */
export interface ExtractionPlan {
  pdsLibraries: Library[];
  /** Settings for single files. They go before the libraries. */
  dumps: FileSettings[];
  /** The settings for every file, where the delivery is one dump. */
  everyFile?: DumpSettings;
  /** They go before any settings. */
  contents?: Correction[];
  /** Split a file that no settings cover if it is plainly a dump, open inner archives, and name loose source by its text. */
  auto?: boolean;
  /** How to read such a file, and loose source in EBCDIC. */
  reading?: Reading;
  /** The page of loose source and of detected dumps, where they are in EBCDIC. */
  codePage?: string | undefined;
  /** Patterns as in gitignore. */
  exclude: string[];
  /** The scopes of the projects that are left out. */
  omitted?: string[];
}

export interface ChosenSettings {
  settings: DumpSettings;
  /** The extension of the library that gave them, or null if they are the file's own. */
  library: string | null;
  /** They come from the file's start, so a later member may well be of another content. */
  detected?: boolean;
}

/** The settings that make a file a dump: its own, or those of the longest library extension that its name has. */
export function settingsFor(plan: ExtractionPlan, path: string): ChosenSettings | undefined {
  if (plan.everyFile) return { settings: plan.everyFile, library: null };
  const lower = path.toLowerCase();
  const own =
    plan.dumps.find((dump) => dump.path === path) ?? plan.dumps.find((dump) => dump.path.toLowerCase() === lower);
  if (own) {
    const { path: _, ...settings } = own;
    return { settings, library: null };
  }
  const [library] = plan.pdsLibraries
    .filter(({ libraryExtension }) => lower.endsWith(`.${libraryExtension.toLowerCase()}`))
    .sort((a, b) => b.libraryExtension.length - a.libraryExtension.length);
  if (!library) return undefined;
  const { libraryExtension, ...settings } = library;
  return { settings, library: libraryExtension };
}

export const correctionKey = ({ path, member }: Omit<Correction, "content">): string =>
  `${path}\0${member ?? ""}`.toLowerCase();

/** Returns a function that says what a file or a member was corrected to, if it was. */
export function correctionsOf({
  contents = [],
}: Pick<ExtractionPlan, "contents">): (path: string, member?: string) => Correction["content"] | undefined {
  const byKey = new Map(contents.map((each) => [correctionKey(each), each.content]));
  return (path, member) => (byKey.size === 0 ? undefined : byKey.get(correctionKey({ path, member })));
}
