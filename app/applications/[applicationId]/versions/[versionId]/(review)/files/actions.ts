"use server";

import type { z } from "zod";
import { act, ask } from "@/app/act";
import type { ActionResult } from "@/components/forms/action-result";
import { changeFiles, startingSettings } from "@/lib/console/fine-tuning/change-files";
import { changeFilesSchema, filesSchema } from "@/lib/console/schemas";
import type { FileSettings } from "@/lib/extraction/settings/settings";

export async function changeFilesAction(input: z.input<typeof changeFilesSchema>): Promise<ActionResult> {
  return act(changeFilesSchema, input, changeFiles);
}

export async function startingSettingsAction(
  input: z.input<typeof filesSchema>,
): Promise<ActionResult<FileSettings[]>> {
  return ask(filesSchema, input, startingSettings);
}
