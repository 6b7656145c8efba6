"use server";

import type { z } from "zod";
import { act } from "@/app/act";
import type { ActionResult } from "@/components/forms/action-result";
import { createApiKey, revokeApiKey } from "@/lib/console/access/api-keys";
import { newApiKeySchema } from "@/lib/console/access/key-lifetime";
import { apiKeyIdSchema } from "@/lib/console/schemas";

export async function createApiKeyAction(input: z.input<typeof newApiKeySchema>): Promise<ActionResult<string>> {
  return act(newApiKeySchema, input, createApiKey);
}

export async function revokeApiKeyAction(input: z.input<typeof apiKeyIdSchema>): Promise<ActionResult> {
  return act(apiKeyIdSchema, input, revokeApiKey);
}
