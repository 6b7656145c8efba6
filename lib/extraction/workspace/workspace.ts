import { folded, safeFileName, splitExtension } from "@/lib/extraction/pipeline/names/file-names";
import { type Finding, remark } from "@/lib/findings";
import { fileNameOf } from "@/lib/words";
import { Libraries, type TreeFile } from "./search-paths";
import { SONAR_SETTINGS, SONAR_VARIABLE, toolSettings } from "./tool-settings";

/** A file that a workspace adds: a text of its own, or a copy of a member. */
export type AddedFile<File> = { path: string; text: string } | { path: string; copyOf: File };

export interface Workspace<File> {
  added: AddedFile<File>[];
  findings: Finding[];
}

/** Where a member is wanted besides: under each alias, and under its own name if its file is named after its data set. */
function otherPaths({ path, member }: TreeFile): string[] {
  if (!member) return [];
  const file = fileNameOf(path);
  const [stem, extension] = splitExtension(file);
  const namedAfterDataSet = stem.endsWith(`(${member.name})`);
  return [...member.aliases, ...(namedAfterDataSet ? [member.name] : [])].map(
    (name) => path.slice(0, path.length - file.length) + safeFileName(name + extension),
  );
}

/** What makes a tree ready for editors, scanners and compilers. Nothing in it takes the place of a delivered file. */
export async function workspaceFor<File extends TreeFile>(
  files: AsyncIterable<File> | Iterable<File>,
  { name, searchOrder }: { name: string; searchOrder: string[] },
): Promise<Workspace<File>> {
  const libraries = new Libraries();
  const taken = new Map<string, "file" | "folder">();
  const copies: AddedFile<File>[] = [];
  const foldersOf = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  for await (const file of files) {
    libraries.add(file);
    taken.set(folded(file.path), "file");
    for (const folder of foldersOf(file.path)) taken.set(folded(folder), "folder");
    for (const path of otherPaths(file)) copies.push({ path, copyOf: file });
  }

  const paths = libraries.inOrder(searchOrder);
  const settings = Object.entries(toolSettings(name, paths)).map(([path, text]) => ({ path, text }));
  const workspace: Workspace<File> = { added: [], findings: [] };
  const tell = (path: string, message: string): number =>
    workspace.findings.push({ ...remark("WORKSPACE_INCOMPLETE", message), path });
  for (const each of [...settings, ...copies.sort((a, b) => (a.path < b.path ? -1 : 1))]) {
    const { path } = each;
    if (taken.has(folded(path)) || foldersOf(path).some((folder) => taken.get(folded(folder)) === "file")) {
      const wanted =
        "text" in each ? "The workspace's settings were" : `The copy of ${each.copyOf.path} for its alias was`;
      tell(
        path,
        `The delivery has this name already, and what it has was kept. ${wanted} not written. To get that, exclude the delivered file.`,
      );
      continue;
    }
    taken.set(folded(path), "file");
    workspace.added.push(each);
  }
  for (const folder of paths.folders("cobol").filter((each) => SONAR_VARIABLE.test(each)))
    tell(
      folder,
      `Sonar would take part of this folder's name for a variable, so it is not in ${SONAR_SETTINGS}. Rename it.`,
    );
  return workspace;
}
