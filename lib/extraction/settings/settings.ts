import * as z from "zod";
import { DEFAULT_DUMP_SETTINGS } from "./default-settings";
import { EMPTY_FIELD, type Read, SETTING_READERS } from "./setting-readers";

const requiredText = z.string({ error: (issue) => (issue.input == null ? EMPTY_FIELD : "Enter text") });

/** Forms and command lines give numbers as text, so both are taken. */
const numberOrText = z.union([z.number(), z.string()], { error: "Enter a whole number" });

function readBy<Value>(reader: (text: string) => Read<Value>) {
  return (input: string | number, context: z.RefinementCtx): Value => {
    const read = reader(String(input));
    if ("value" in read) return read.value;
    context.addIssue(read.problem);
    return z.NEVER;
  };
}

const libraryExtension = requiredText
  .transform((text) =>
    text
      .trim()
      .replace(/^\*?\./, "")
      .trim(),
  )
  .superRefine((extension, context) => {
    const unsupported = [...new Set(extension.match(/[\\/:?"*<>|]/g))];
    if (extension === "") context.addIssue(EMPTY_FIELD);
    else if (unsupported.length > 0) context.addIssue(`Unsupported characters: ${unsupported.join(" ")}`);
    else if (/\p{Cc}/u.test(extension)) context.addIssue("Control characters are not supported");
    else if (extension.split(".").includes("")) context.addIssue("A dot must stand between two parts, as in COB.PDS");
    else if (extension.length > 100) context.addIssue("Use at most 100 characters");
  });

const libraryContent = requiredText.transform(readBy(SETTING_READERS.libraryContent));
const banner = requiredText.superRefine((text, context) => void readBy(SETTING_READERS.banner)(text, context));
const leftMargin = numberOrText.transform(readBy(SETTING_READERS.leftMargin));
const lineMaxLength = numberOrText.transform(readBy(SETTING_READERS.lineMaxLength));
const encoding = requiredText.transform(readBy(SETTING_READERS.encoding));
const recordLength = numberOrText.transform(readBy(SETTING_READERS.recordLength));
const memberExtension = z
  .string("Enter text")
  .describe("The extension that members get. It decides their content, in place of libraryContent. Empty for none.")
  .transform(readBy(SETTING_READERS.memberExtension));

/** How one dump is read, and what it holds. The form, the server and settings files all validate with this. */
export const dumpSettingsSchema = z.object({
  libraryContent: libraryContent.default(DEFAULT_DUMP_SETTINGS.libraryContent),
  banner: banner.default(DEFAULT_DUMP_SETTINGS.banner),
  leftMargin: leftMargin.default(DEFAULT_DUMP_SETTINGS.leftMargin),
  lineMaxLength: lineMaxLength.default(DEFAULT_DUMP_SETTINGS.lineMaxLength),
  encoding: encoding.default(DEFAULT_DUMP_SETTINGS.encoding),
  recordLength: recordLength.default(DEFAULT_DUMP_SETTINGS.recordLength),
  keepTrailingBlanks: z.boolean({ error: "Use true or false" }).default(DEFAULT_DUMP_SETTINGS.keepTrailingBlanks),
  // No default: settings without it are stored and compared as they always were.
  memberExtension: memberExtension.optional(),
});

/** Some of the settings. Those that are not named stay as they are. */
export const settingChangesSchema = z
  .object({
    libraryContent,
    banner,
    leftMargin,
    lineMaxLength,
    encoding,
    recordLength,
    keepTrailingBlanks: z.boolean(),
    // Empty takes it away. That has to outlast the way from a form to the server.
    memberExtension: memberExtension.transform((extension) => extension ?? ""),
  })
  .partial();

/** An entry of the global table: the settings for every file with one extension. */
export const librarySchema = z.object({ libraryExtension, ...dumpSettingsSchema.shape });

/** The settings for the one file at a path of the delivery. */
export const fileSettingsSchema = z.object({
  path: requiredText
    .transform((text) =>
      text
        .trim()
        .replaceAll("\\", "/")
        .replace(/^(\.?\/)+/, ""),
    )
    .refine((path) => path !== "", EMPTY_FIELD),
  ...dumpSettingsSchema.shape,
});

export type DumpSettings = z.infer<typeof dumpSettingsSchema>;
export type Library = z.infer<typeof librarySchema>;
export type FileSettings = z.infer<typeof fileSettingsSchema>;
