/** The form checks with this too, so this file imports no server code. */
import * as z from "zod";
import { apiKeySchema } from "@/lib/console/schemas";

export const KEY_LIFETIMES = [7, 30, 90, 365];

/** Without `days`, or with 0, the key does not expire. */
export const newApiKeySchema = apiKeySchema.extend({
  days: z.coerce
    .number<number | string>()
    .refine((days) => days === 0 || KEY_LIFETIMES.includes(days), `Choose ${KEY_LIFETIMES.join(", ")} days, or never`)
    .optional(),
});
