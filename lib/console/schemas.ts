/** The shapes of what users enter. Forms and actions check with the same ones, so this file imports no server code. */
import * as z from "zod";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { EMPTY_FIELD } from "@/lib/extraction/settings/setting-readers";
import { fileSettingsSchema, librarySchema, settingChangesSchema } from "@/lib/extraction/settings/settings";
import { librariesSchema } from "@/lib/extraction/settings/settings-file";
import { CONTENT_IDS } from "@/lib/inventory/contents";
import { KIND_IDS } from "@/lib/inventory/references/reference";
import { ROLES } from "./actors/roles";

export const idSchema = z.coerce
  .number()
  .int()
  .min(1)
  .max(2 ** 31 - 1);

/** Of a member or a finding, whose numbers outgrow 32 bits. */
export const rowIdSchema = z.coerce.number().int().min(1);

const line = z.string().trim().min(1, EMPTY_FIELD);

const nameSchema = line
  .max(100, "Use at most 100 characters")
  .refine((name) => !/\p{Cc}/u.test(name), "Control characters are not supported");

export const applicationSchema = z.object({ name: nameSchema });

export const sourceFolderSchema = z.object({ path: line });

/** Which entry is being edited, and as it stood when. */
const editedSchema = z.object({ id: idSchema, revision: z.int() });
export const saveLibrarySchema = z.object({ library: librarySchema, edited: editedSchema.optional() });

export const importSchema = z.object({
  pdsLibraries: librariesSchema,
  removeOthers: z.boolean().default(false),
});

/** A place under a source folder. */
export const placeSchema = z.object({ location: z.string(), path: z.string() });

const sourceSchema = z.union([z.object({ uploadId: z.string().regex(/^[0-9a-f]{32}$/) }), placeSchema]);

export const versionKeySchema = z.object({ versionId: idSchema });
export const versionLabelSchema = z.object({ name: nameSchema, date: z.iso.date("Enter a date").optional() });
const autoSchema = z
  .boolean("Use true or false")
  .describe("Detect the settings of files that have none, open inner archives, and name loose source by its text.");
export const addVersionSchema = versionLabelSchema.extend({
  applicationId: idSchema,
  source: sourceSchema,
  auto: autoSchema.optional(),
});
/** For the application of this name, which is added if there is none. */
export const addDeliverySchema = addVersionSchema
  .pick({ date: true, source: true, auto: true })
  .extend({ application: nameSchema });
export const detectionSchema = versionKeySchema.extend({ auto: autoSchema });
export const codePageSchema = versionKeySchema.extend({
  codePage: z.string().refine((id) => id === "" || isEbcdic(id), "Choose an EBCDIC code page"),
});

export const relabelVersionSchema = versionLabelSchema.extend(versionKeySchema.shape);
export const addSourceSchema = versionKeySchema.extend({
  source: sourceSchema,
  replaces: idSchema.optional().describe("The id of a source that it takes the place of, whose original is deleted."),
});
export const sourceKeySchema = versionKeySchema.extend({ sourceId: idSchema });

export const versionFileSchema = versionKeySchema.extend({ path: z.string() });
/** `replaces` is the path that the edited entry had. */
export const saveFileSettingsSchema = versionKeySchema.extend({
  settings: fileSettingsSchema,
  replaces: z.string().optional(),
});
export const correctionKeySchema = versionFileSchema.extend({ member: z.string().optional() });
export const filesSchema = versionKeySchema.extend({
  paths: z.array(z.string()).min(1).max(1000, "Choose at most 1,000 files"),
});
export const changeFilesSchema = filesSchema.extend({
  reading: z.discriminatedUnion("as", [
    z.object({ as: z.literal("dump"), changes: settingChangesSchema }),
    z.object({ as: z.literal("source"), content: z.enum(CONTENT_IDS) }),
    z.object({ as: z.enum(["other", "automatic"]) }),
  ]),
});
/** Without a content, the member is typed as any other is. */
export const correctMemberSchema = versionFileSchema.extend({ content: z.enum(CONTENT_IDS).optional() });
const pattern = z.string().max(300, "Use at most 300 characters in a pattern");
export const exclusionsSchema = versionKeySchema.extend({
  exclude: z.array(pattern).max(500, "Use at most 500 patterns"),
  seen: z
    .array(pattern)
    .optional()
    .describe("The patterns that are being replaced. If they have changed meanwhile, nothing is saved."),
});
export const omitProjectSchema = versionKeySchema.extend({ scope: z.string().min(1), omit: z.boolean() });

/** `by` counts only while sign-in is off. */
export const reasonSchema = z.object({
  by: nameSchema.optional(),
  comment: z.string().trim().max(4000, "Use at most 4,000 characters").default(""),
});
export const decisionSchema = reasonSchema.extend(versionKeySchema.shape);

export const externalNameSchema = z.object({
  applicationId: idSchema,
  kind: z.enum(KIND_IDS),
  name: line.max(160).toUpperCase(),
  external: z.boolean(),
});
const memberName = z.string().max(160, "Use at most 160 characters in a name").toUpperCase();

export const standsForSchema = z
  .array(memberName.regex(/^[\p{L}\d#$@_.-]+$/u, "A name has letters, digits and # $ @ _ . - only"))
  .max(500, "Give at most 500 names");

export const resolutionSchema = versionKeySchema.extend({
  kind: z.enum(KIND_IDS),
  name: line.max(160).toUpperCase().describe("The variable or symbol."),
  member: z
    .string()
    .max(1024)
    .toUpperCase()
    .default("")
    .describe("The name of the one member for which it holds. Empty for all."),
  standsFor: standsForSchema
    .optional()
    .describe("Empty if it names nothing to deliver. Without it, what was said is taken back."),
});

export const searchOrderSchema = versionKeySchema.extend({
  libraries: z
    .array(z.string().min(1).max(4096))
    .max(1000)
    .describe("Paths of dumps and folders, the first to be searched first."),
});

export const vendorPatternsSchema = z.object({
  patterns: z
    .string()
    .max(20_000, "Use at most 20,000 characters")
    .refine(
      (text) => !/(^|[\s,])[*?]+([\s,]|$)/.test(text),
      "A pattern of wildcards alone would hide everything that is missing",
    ),
});

export const deploymentFolderSchema = z.object({
  path: z.string().trim(),
  workspace: z.boolean().optional().describe("Add search paths for editors and scanners, and a file for each alias"),
  git: z.boolean().optional().describe("Commit each deployed version to a repository beside the application's folder"),
});

export const PASSWORD_LENGTH = { min: 12, max: 128 };
export const passwordSchema = z
  .string()
  .min(PASSWORD_LENGTH.min, `Use at least ${PASSWORD_LENGTH.min} characters`)
  .max(PASSWORD_LENGTH.max, `Use at most ${PASSWORD_LENGTH.max} characters`);
export const userKeySchema = z.object({ email: line.toLowerCase().max(254).pipe(z.email("Enter an email address")) });
const userSchema = userKeySchema.extend({ name: nameSchema, role: z.enum(ROLES, `Use one of ${ROLES.join(", ")}`) });
export const addUserSchema = userSchema.extend({
  password: z.string().superRefine((text, context) => {
    for (const { message } of (text !== "" && passwordSchema.safeParse(text).error?.issues) || [])
      context.addIssue(message);
  }),
});
export const changeUserSchema = userSchema.extend({ disabled: z.boolean() });
export const resetPasswordSchema = userKeySchema.extend({ password: passwordSchema });
export const apiKeySchema = z.object({ name: nameSchema });
export const apiKeyIdSchema = z.object({ id: z.string() });

export type Place = z.infer<typeof placeSchema>;
export type SourceChoice = z.infer<typeof sourceSchema>;
