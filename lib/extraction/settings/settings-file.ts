import * as z from "zod";
import { sniffEncoding } from "@/lib/dump/encodings/sniff-encoding";
import { causeOf, PdsError } from "@/lib/errors";
import { fileSettingsSchema, librarySchema } from "./settings";

function unique<T>(field: keyof T & string): (entries: T[], context: z.RefinementCtx) => void {
  return (entries, context) => {
    const keys = entries.map((entry) => String(entry[field]).toLowerCase());
    for (const [index, key] of keys.entries())
      if (keys.indexOf(key) < index)
        context.addIssue({
          code: "custom",
          path: [index, field],
          message: `${entries[index]?.[field]} is listed twice`,
        });
  };
}

export const librariesSchema = z.array(librarySchema).superRefine(unique("libraryExtension"));

const SHAPE = 'Expected an object such as { "pdsLibraries": [ … ] }';

const settingsFileSchema = z
  .object(
    {
      pdsLibraries: librariesSchema.optional(),
      dumps: z.array(fileSettingsSchema).superRefine(unique("path")).optional(),
    },
    { error: SHAPE },
  )
  .refine((file) => file.pdsLibraries ?? file.dumps, SHAPE)
  .transform(({ pdsLibraries = [], dumps = [] }) => ({ pdsLibraries, dumps }));

export type SettingsFile = z.infer<typeof settingsFileSchema>;

/** Reads a settings file in UTF-8 or UTF-16. `name` is how messages call it. */
export function parseSettingsFile(bytes: Uint8Array, name: string): SettingsFile {
  const { encoding } = sniffEncoding(bytes);
  let json: unknown;
  try {
    json = JSON.parse(
      new TextDecoder(encoding.startsWith("utf-16") ? encoding : "utf-8", { fatal: true }).decode(bytes),
    );
  } catch (error) {
    throw new PdsError("INVALID", `${name} is not valid JSON in UTF-8: ${causeOf(error)}. Correct it and try again.`);
  }
  const result = settingsFileSchema.safeParse(json);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    path.length ? `${z.core.toDotPath(path)}: ${message}` : message,
  );
  throw new PdsError("INVALID", `${name}: ${faults.slice(0, 5).join("; ")}. Correct it and try again.`);
}
