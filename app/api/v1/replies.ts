import * as z from "zod";
import { ROLES } from "@/lib/console/actors/roles";
import { deploymentFolderSchema } from "@/lib/console/schemas";
import { OUTCOME_IDS, REASON_KINDS } from "@/lib/console/workflow/verdict";
import { ERROR_CODES } from "@/lib/errors";
import { SEVERITIES } from "@/lib/findings";
import { CHANGES } from "@/lib/inventory/compare";
import { KIND_IDS } from "@/lib/inventory/references/reference";

const count = z.int();
const text = z.string();
const moment = z.iso.datetime();
const jobStatus = z.enum(["queued", "running", "done", "failed", "cancelled"]);

export const pageOf = (row: z.ZodType) => z.object({ rows: z.array(row), total: count, page: count, size: count });

export const problem = z.object({
  title: text,
  status: count,
  code: z.enum(Object.keys(ERROR_CODES)),
  detail: text,
  field: text.optional(),
  requestId: text.optional(),
});

const settings = z.object({
  libraryContent: text,
  banner: text,
  leftMargin: count,
  lineMaxLength: count,
  encoding: text,
  recordLength: z.union([count, z.literal("auto")]),
  keepTrailingBlanks: z.boolean(),
  memberExtension: text.optional().describe("Present where one is set. It then decides the members' content."),
});

const librarySettings = z.object({ libraryExtension: text, ...settings.shape });

export const library = z.object({ id: count, revision: count, ...librarySettings.shape });

export const libraryChanges = z.object({
  libraries: z.array(
    z.object({
      extension: text,
      before: librarySettings.optional().describe("Absent where the table lacks it."),
      after: librarySettings.optional().describe("Absent where the file lacks it."),
    }),
  ),
});

export const standardLibraries = z.object({
  libraries: z.array(z.object({ library: librarySettings, exists: z.boolean() })),
});

const unusable = text.optional().describe("Why the folder cannot be used at present.");

export const sourceFolders = z.object({
  folders: z.array(z.object({ path: text, problem: unusable })),
  fixed: z.boolean().describe("PDS_SOURCE_ROOT names the only one."),
});

/** All that can be set can be read. */
export const deployment = z.looseObject({ ...deploymentFolderSchema.shape, problem: unusable });

export const vendorNames = z.object({ patterns: z.array(text) });

export const user = z.object({ name: text, email: text, role: z.enum(ROLES), disabled: z.boolean() });

export const apiKey = z.object({
  id: text,
  name: text.nullable(),
  start: text.nullable().describe("Its first characters."),
  createdAt: moment,
  lastRequest: moment.nullable(),
  expiresAt: moment.nullable(),
});

export const application = z.object({ id: count, name: text });

const content = z.object({
  extractedAt: moment,
  summary: z.object({
    members: count,
    lines: count,
    dumps: count,
    carried: count,
    excluded: count,
    severities: z.object({ error: count, warning: count, info: count }),
  }),
});

export const version = z.object({
  id: count,
  name: text,
  date: z.iso.date(),
  createdAt: moment,
  application,
  state: z.enum(["opened", "delivered", "accepted", "rejected"]),
  current: z.boolean(),
  stale: z.boolean().describe("It has changes that are not extracted yet."),
  diskBytes: count,
  sources: z.array(
    z.object({ id: count, name: text, location: text.nullable(), bytes: count.nullable(), kept: z.boolean() }),
  ),
  configuration: z.object({
    dumps: z.array(settings.extend({ path: text })),
    exclude: z.array(text),
    omitted: z.array(text),
    auto: z.boolean().optional().describe("Present, and true, where detection is on."),
    codePage: z.string().optional().describe("That of loose source and detected dumps in EBCDIC, if one was set."),
    contents: z
      .array(z.object({ path: text, member: text.optional(), content: text }))
      .optional()
      .describe("What files and members were corrected to, if any was."),
  }),
  job: z
    .object({
      status: jobStatus,
      error: text.nullable(),
      progress: z.object({ file: text, members: count, bytes: count }).nullable(),
      content: content
        .optional()
        .describe(
          "Present while it looks for references. In a version without other content, `members` and `file` then answer.",
        ),
    })
    .optional()
    .describe("The latest extraction, unless it has succeeded."),
  content: content.optional().describe("Absent until an extraction has succeeded."),
  decision: z.object({ by: text, at: moment, comment: text }).optional(),
  check: z
    .object({ status: jobStatus, error: text.nullable() })
    .optional()
    .describe("The latest check of its content, if one was asked for."),
  deployment: z.object({ status: jobStatus, target: text, error: text.nullable() }).optional(),
});

export const verdict = z.object({
  outcome: z.enum(OUTCOME_IDS).describe("Ready, needs attention, or not usable."),
  reasons: z.array(
    z.object({ kind: text.describe(`So far one of ${REASON_KINDS.join(", ")}.`), severity: z.enum(SEVERITIES), text }),
  ),
  members: count,
  missing: count.optional().describe("How many names are missing. Absent where that is not known."),
});

export const member = z.object({
  name: text,
  path: text,
  content: text,
  dump: text.nullable(),
  lines: count,
  bytes: count,
  sha256: text,
  aliases: z.array(text),
  changed: text.nullable(),
  changedBy: text.nullable(),
  findings: count,
});

export const finding = z.object({
  code: text,
  severity: z.enum(SEVERITIES),
  message: text,
  path: text,
  member: text.nullable(),
  memberPath: text.nullable(),
  line: count.nullable(),
});

const named = z.object({ kind: z.enum(KIND_IDS), name: text });

export const externalNames = z.object({ names: z.array(named) });

export const resolutions = z.object({
  resolutions: z.array(
    named.extend({ member: text.describe("Empty where it holds for all members."), standsFor: z.array(text) }),
  ),
});

export const searchOrder = z.object({ libraries: z.array(text).describe("Empty until one is set.") });

const need = named.extend({ users: count.describe("How many members need it.") });

export const missing = need.extend({
  blocks: z
    .object({ programs: count, jobs: count, atLeast: z.literal(true).optional() })
    .optional()
    .describe("The programs and jobs that need it, directly or not."),
  uses: count,
  usedBy: z
    .array(z.object({ path: text, line: count, via: text.nullable().describe("What the name came through.") }))
    .describe("The first 100 uses."),
});

export const comparison = pageOf(
  z.object({ kind: z.enum(CHANGES), before: text.nullable(), after: text.nullable(), renumbered: z.boolean() }),
).extend({
  base: z.object({ id: count, name: text }),
  counts: z.object({ changed: count, added: count, removed: count, unchanged: count }),
  drops: z.array(text),
  missing: z
    .object({
      becameMissing: z.array(need),
      resolved: z.array(need).describe("Still needed, and delivered."),
      unneeded: z.array(need).describe("No longer referred to."),
    })
    .optional(),
});
