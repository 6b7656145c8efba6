"use server";

import type { z } from "zod";
import { act } from "@/app/act";
import type { ActionResult } from "@/components/forms/action-result";
import { checkAgain } from "@/lib/console/completeness/check-again";
import { markExternal } from "@/lib/console/completeness/expectations";
import { resolveName } from "@/lib/console/completeness/resolve-name";
import { setSearchOrder } from "@/lib/console/completeness/set-search-order";
import { externalNameSchema, resolutionSchema, searchOrderSchema, versionKeySchema } from "@/lib/console/schemas";

export async function markExternalAction(input: z.input<typeof externalNameSchema>): Promise<ActionResult> {
  return act(externalNameSchema, input, markExternal);
}

export async function checkAgainAction(input: z.input<typeof versionKeySchema>): Promise<ActionResult> {
  return act(versionKeySchema, input, checkAgain);
}

export async function resolveNameAction(input: z.input<typeof resolutionSchema>): Promise<ActionResult> {
  return act(resolutionSchema, input, resolveName);
}

export async function setSearchOrderAction(input: z.input<typeof searchOrderSchema>): Promise<ActionResult> {
  return act(searchOrderSchema, input, setSearchOrder);
}
