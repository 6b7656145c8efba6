"use server";

import * as z from "zod";
import { act, ask } from "@/app/act";
import type { ActionResult } from "@/components/forms/action-result";
import { cancelExtraction } from "@/lib/console/extractions/cancel-extraction";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { setDetection } from "@/lib/console/fine-tuning/change-configuration";
import { correctMember } from "@/lib/console/fine-tuning/correct-member";
import { type Fix, prepareFix } from "@/lib/console/fine-tuning/prepare-fix";
import {
  correctMemberSchema,
  decisionSchema,
  detectionSchema,
  relabelVersionSchema,
  rowIdSchema,
  versionKeySchema,
} from "@/lib/console/schemas";
import { relabelVersion } from "@/lib/console/versions/relabel-version";
import { acceptKnowingly, rejectVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { makeCurrent } from "@/lib/console/workflow/make-current";
import { reopenVersion } from "@/lib/console/workflow/reopen-version";

export async function extractAgainAction(input: { versionId: number }): Promise<ActionResult> {
  return act(versionKeySchema, input, extractAgain);
}

export async function cancelExtractionAction(input: { versionId: number }): Promise<ActionResult> {
  return act(versionKeySchema, input, cancelExtraction);
}

export async function prepareFixAction(input: { findingId: number }): Promise<ActionResult<Fix>> {
  return ask(z.object({ findingId: rowIdSchema }), input, prepareFix);
}

export async function relabelVersionAction(input: z.input<typeof relabelVersionSchema>): Promise<ActionResult> {
  return act(relabelVersionSchema, input, relabelVersion);
}

export async function deliverVersionAction(input: z.input<typeof versionKeySchema>): Promise<ActionResult> {
  return act(versionKeySchema, input, deliverVersion);
}

export async function acceptVersionAction(input: z.input<typeof decisionSchema>): Promise<ActionResult> {
  return act(decisionSchema, input, acceptKnowingly);
}

export async function rejectVersionAction(input: z.input<typeof decisionSchema>): Promise<ActionResult> {
  return act(decisionSchema, input, rejectVersion);
}

export async function makeCurrentAction(input: z.input<typeof versionKeySchema>): Promise<ActionResult> {
  return act(versionKeySchema, input, makeCurrent);
}

export async function reopenVersionAction(input: z.input<typeof versionKeySchema>): Promise<ActionResult> {
  return act(versionKeySchema, input, reopenVersion);
}

export async function setDetectionAction(input: z.input<typeof detectionSchema>): Promise<ActionResult> {
  return act(detectionSchema, input, setDetection);
}

export async function correctMemberAction(input: z.input<typeof correctMemberSchema>): Promise<ActionResult> {
  return act(correctMemberSchema, input, correctMember);
}
