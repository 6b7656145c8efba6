import type { MapUse, ScanResult } from "./scan";
import { namesOf, type ShelvedFile } from "./shelf";

/**
 * CICS loads a mapset by the name of its module, which is most often its member's. A member that has the name only as the
 * label of DFHMSD may as well be a copy of that mapset which kept the label, so its maps decide.
 */
export class Mapsets<File extends ShelvedFile> {
  /** For each label, the members of another name that have it, with their maps where those are known. */
  private readonly labelled = new Map<string, Map<File, Set<string> | undefined>>();
  /** For each mapset, its different uses. */
  private readonly uses = new Map<string, Map<string, MapUse["maps"]>>();
  /** The names and aliases of the members that are mapsets. */
  private readonly named = new Set<string>();

  add(file: File, { roles, defines, maps, mapUses }: Pick<ScanResult, "roles" | "defines" | "maps" | "mapUses">): void {
    const own = roles.includes("mapset") ? namesOf(file) : undefined;
    if (own) for (const name of own) this.named.add(name);
    for (const { kind, name } of defines)
      if (kind === "mapset" && !own?.includes(name))
        this.labelled.set(name, (this.labelled.get(name) ?? new Map()).set(file, maps && new Set(maps)));
    for (const { mapset, maps } of mapUses)
      this.uses.set(mapset, (this.uses.get(mapset) ?? new Map()).set(maps.join(), maps));
  }

  /** Of the files that offer a mapset or its copybook, those that can be it. One that only has its label comes last. */
  fitting(name: string, files: File[]): File[] {
    const labelled = this.labelled.get(name);
    if (!labelled) return files;
    const uses = this.named.has(name) ? [] : this.usesOf(name);
    const serves = (file: File, maps: string[]): boolean => maps.some((map) => labelled.get(file)?.has(map) ?? true);
    const fits = (file: File): boolean => uses.every((maps) => serves(file, maps));
    return [
      ...files.filter((file) => !labelled.has(file)),
      ...files.filter((file) => labelled.has(file) && fits(file)),
    ];
  }

  /** To give MAP the mapset's name is a slip that programs live with, so that counts only where no other map is used. */
  private usesOf(name: string): string[][] {
    const all = [...(this.uses.get(name) ?? [])];
    const others = all.filter(([key]) => key !== name);
    return (others.length > 0 ? others : all).map(([, maps]) => maps);
  }
}
