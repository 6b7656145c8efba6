"use server";

import * as z from "zod";
import { act } from "@/app/act";
import type { VersionAddress } from "@/components/addresses";
import type { ActionResult } from "@/components/forms/action-result";
import { deleteApplication } from "@/lib/console/applications/delete-application";
import { saveApplication } from "@/lib/console/applications/save-application";
import { addDelivery } from "@/lib/console/deliveries/add-delivery";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { addSample } from "@/lib/console/sample/add-sample";
import {
  addDeliverySchema,
  addVersionSchema,
  applicationSchema,
  idSchema,
  versionKeySchema,
} from "@/lib/console/schemas";
import { deleteVersion } from "@/lib/console/versions/delete-version";

export async function saveApplicationAction(input: { id?: number; name: string }): Promise<ActionResult<number>> {
  return act(applicationSchema.extend({ id: idSchema.optional() }), input, saveApplication);
}

export async function deleteApplicationAction(input: { id: number }): Promise<ActionResult> {
  return act(z.object({ id: idSchema }), input, deleteApplication);
}

export async function addSampleAction(): Promise<ActionResult<{ applicationId: number; versionId: number }>> {
  return act(z.undefined(), undefined, addSample);
}

export async function addVersionAction(input: z.input<typeof addVersionSchema>): Promise<ActionResult<number>> {
  return act(addVersionSchema, input, addVersion);
}

export async function deleteVersionAction(input: { versionId: number }): Promise<ActionResult> {
  return act(versionKeySchema, input, deleteVersion);
}

export async function addDeliveryAction(
  input: z.input<typeof addDeliverySchema>,
): Promise<ActionResult<VersionAddress>> {
  return act(addDeliverySchema, input, addDelivery);
}
