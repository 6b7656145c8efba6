import { revalidatePath } from "next/cache";
import type { z } from "zod";
import type { ActionResult } from "@/components/forms/action-result";
import { reportFailure } from "@/lib/report-failure";
import { parsed } from "./parsed";

/** What a server action that only reads does: parse, call one use case, shape the reply. */
export async function ask<Schema extends z.ZodType, Value>(
  schema: Schema,
  input: unknown,
  useCase: (parsed: z.output<Schema>) => Promise<Value>,
): Promise<ActionResult<Value>> {
  try {
    return { ok: true, value: await useCase(parsed(schema, input)) };
  } catch (thrown) {
    const { code, detail, field, requestId } = reportFailure(thrown);
    const message = code === "INTERNAL" ? `${detail} (The server's log has more, under the id ${requestId}.)` : detail;
    return { ok: false, message, field };
  }
}

/** The same for one that changes something. A refusal renews the page too: it often means that the page is stale. */
export const act: typeof ask = async (schema, input, useCase) => {
  const result = await ask(schema, input, useCase);
  revalidatePath("/", "layout");
  return result;
};
