import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { listSchema, type Page, pageOfAll } from "@/lib/console/lists";
import { PdsError } from "@/lib/errors";
import { contentInWords } from "@/lib/inventory/library-content";
import { type StoredLibrary, storedLibraries } from "./library-rows";

export const libraryListSchema = listSchema(
  ["libraryExtension", "libraryContent", "banner", "leftMargin", "lineMaxLength"],
  {
    size: 10,
  },
);

export async function listLibraries(list: z.infer<typeof libraryListSchema>): Promise<Page<StoredLibrary>> {
  requireRole("viewer");
  return pageOfAll(list, await storedLibraries(), (library) =>
    list.sort === "libraryContent" ? contentInWords(library) : library[list.sort],
  );
}

export async function getLibrary({ id }: { id: number }): Promise<StoredLibrary> {
  requireRole("viewer");
  const library = (await storedLibraries()).find((each) => each.id === id);
  if (!library) throw new PdsError("NOT_FOUND", "This library does not exist. It may have been deleted.");
  return library;
}
