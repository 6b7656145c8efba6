"use server";

import type { z } from "zod";
import { act, ask } from "@/app/act";
import type { ActionResult } from "@/components/forms/action-result";
import {
  deleteCorrection,
  deleteFileSettings,
  omitProject,
  saveExclusions,
  saveFileSettings,
  setCodePage,
} from "@/lib/console/fine-tuning/change-configuration";
import { addSource, removeSource } from "@/lib/console/fine-tuning/change-sources";
import type { PatternCount } from "@/lib/console/fine-tuning/count-exclusions";
import { countExclusions, suggestFiles } from "@/lib/console/fine-tuning/count-exclusions";
import { sampleFile } from "@/lib/console/fine-tuning/sample-file";
import {
  addSourceSchema,
  codePageSchema,
  correctionKeySchema,
  exclusionsSchema,
  omitProjectSchema,
  saveFileSettingsSchema,
  sourceKeySchema,
  versionFileSchema,
  versionKeySchema,
} from "@/lib/console/schemas";
import { deleteOriginals } from "@/lib/console/versions/delete-originals";
import type { Sample } from "@/lib/dump/layout";

export async function addSourceAction(input: z.input<typeof addSourceSchema>): Promise<ActionResult> {
  return act(addSourceSchema, input, addSource);
}

export async function removeSourceAction(input: z.input<typeof sourceKeySchema>): Promise<ActionResult> {
  return act(sourceKeySchema, input, removeSource);
}

export async function deleteOriginalsAction(input: z.input<typeof versionKeySchema>): Promise<ActionResult> {
  return act(versionKeySchema, input, deleteOriginals);
}

export async function saveFileSettingsAction(input: z.input<typeof saveFileSettingsSchema>): Promise<ActionResult> {
  return act(saveFileSettingsSchema, input, saveFileSettings);
}

export async function deleteFileSettingsAction(input: z.input<typeof versionFileSchema>): Promise<ActionResult> {
  return act(versionFileSchema, input, deleteFileSettings);
}

export async function saveExclusionsAction(input: z.input<typeof exclusionsSchema>): Promise<ActionResult> {
  return act(exclusionsSchema, input, saveExclusions);
}

export async function omitProjectAction(input: z.input<typeof omitProjectSchema>): Promise<ActionResult> {
  return act(omitProjectSchema, input, omitProject);
}

export async function countExclusionsAction(
  input: z.input<typeof exclusionsSchema>,
): Promise<ActionResult<PatternCount[]>> {
  return ask(exclusionsSchema, input, countExclusions);
}

export async function suggestFilesAction(input: z.input<typeof versionFileSchema>): Promise<ActionResult<string[]>> {
  return ask(versionFileSchema, input, suggestFiles);
}

export async function sampleFileAction(
  input: z.input<typeof versionFileSchema>,
): Promise<ActionResult<Sample | undefined>> {
  return ask(versionFileSchema, input, sampleFile);
}

export async function deleteCorrectionAction(input: z.input<typeof correctionKeySchema>): Promise<ActionResult> {
  return act(correctionKeySchema, input, deleteCorrection);
}

export async function setCodePageAction(input: z.input<typeof codePageSchema>): Promise<ActionResult> {
  return act(codePageSchema, input, setCodePage);
}
