"use server";

import * as z from "zod";
import { act, ask } from "@/app/act";
import type { ActionResult } from "@/components/forms/action-result";
import { addStandardLibraries } from "@/lib/console/libraries/add-standard-libraries";
import { deleteLibrary } from "@/lib/console/libraries/delete-library";
import { importLibraries, type LibraryChange, previewImport } from "@/lib/console/libraries/import-libraries";
import { previewStandardLibraries, type StandardLibrary } from "@/lib/console/libraries/preview-standard-libraries";
import { saveLibrary } from "@/lib/console/libraries/save-library";
import { idSchema, importSchema, saveLibrarySchema } from "@/lib/console/schemas";

export async function saveLibraryAction(input: z.input<typeof saveLibrarySchema>): Promise<ActionResult> {
  return act(saveLibrarySchema, input, saveLibrary);
}

export async function deleteLibraryAction(input: { id: number }): Promise<ActionResult> {
  return act(z.object({ id: idSchema }), input, deleteLibrary);
}

export async function previewImportAction(input: z.input<typeof importSchema>): Promise<ActionResult<LibraryChange[]>> {
  return ask(importSchema, input, previewImport);
}

export async function importLibrariesAction(input: z.input<typeof importSchema>): Promise<ActionResult> {
  return act(importSchema, input, importLibraries);
}

export async function previewStandardLibrariesAction(): Promise<ActionResult<StandardLibrary[]>> {
  return ask(z.undefined(), undefined, previewStandardLibraries);
}

export async function addStandardLibrariesAction(): Promise<ActionResult<string[]>> {
  return act(z.undefined(), undefined, addStandardLibraries);
}
