import type { z } from "zod";
import { checkAgain } from "@/lib/console/completeness/check-again";
import { getChoices } from "@/lib/console/completeness/get-choices";
import { resolveName } from "@/lib/console/completeness/resolve-name";
import { setSearchOrder } from "@/lib/console/completeness/set-search-order";
import { cancelExtraction } from "@/lib/console/extractions/cancel-extraction";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import {
  deleteCorrection,
  deleteFileSettings,
  omitProject,
  saveExclusions,
  saveFileSettings,
  setCodePage,
  setDetection,
} from "@/lib/console/fine-tuning/change-configuration";
import { changeFiles } from "@/lib/console/fine-tuning/change-files";
import { addSource, removeSource } from "@/lib/console/fine-tuning/change-sources";
import { correctMember } from "@/lib/console/fine-tuning/correct-member";
import {
  addSourceSchema,
  changeFilesSchema,
  codePageSchema,
  correctionKeySchema,
  correctMemberSchema,
  detectionSchema,
  exclusionsSchema,
  omitProjectSchema,
  reasonSchema,
  resolutionSchema,
  saveFileSettingsSchema,
  searchOrderSchema,
  sourceKeySchema,
  versionFileSchema,
  versionLabelSchema,
} from "@/lib/console/schemas";
import { deleteOriginals } from "@/lib/console/versions/delete-originals";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getVersion } from "@/lib/console/versions/get-version";
import { relabelVersion } from "@/lib/console/versions/relabel-version";
import { acceptVersion, rejectVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { makeCurrent } from "@/lib/console/workflow/make-current";
import { reopenVersion } from "@/lib/console/workflow/reopen-version";
import { type Operation, operation } from "./operation";
import { resolutions, searchOrder, version } from "./replies";

/** A change to a version, which answers with the version as it then is. */
function step<Body>(
  name: string,
  summary: string,
  useCase: (input: Body & { versionId: number }) => Promise<void>,
  body?: z.ZodType<Body>,
): Operation {
  async function run({ id: versionId, body }: { id: number; body: Body }): Promise<unknown> {
    await useCase({ ...body, versionId });
    return getVersion({ versionId });
  }
  return operation(`POST /versions/{id}/${name}`, { summary, role: "deliverer", body, reply: version, run });
}

/** Takes back what a step gave a version. The query says which. */
function removal<Query>(
  name: string,
  summary: string,
  useCase: (input: Query & { versionId: number }) => Promise<void>,
  query: z.ZodType<Query>,
): Operation {
  const run = ({ id: versionId, query }: { id: number; query: Query }): Promise<unknown> =>
    useCase({ ...query, versionId }).then(() => getVersion({ versionId }));
  return operation(`DELETE /versions/{id}/${name}`, { summary, role: "deliverer", query, reply: version, run });
}

const WITHOUT_KEY = { versionId: true } as const;

export const VERSION_OPERATIONS = [
  operation("GET /versions/{id}", {
    summary: "Get a version, with the progress of its jobs",
    role: "viewer",
    reply: version,
    run: ({ id }) => getVersion({ versionId: id }),
  }),
  operation("PUT /versions/{id}", {
    summary: "Change an opened version's name, and its date if one is given",
    role: "deliverer",
    body: versionLabelSchema,
    reply: version,
    run: ({ id: versionId, body }) => relabelVersion({ ...body, versionId }).then(() => getVersion({ versionId })),
  }),
  operation("DELETE /versions/{id}", {
    summary: "Delete a version that is not current",
    role: "deliverer",
    run: ({ id }) => deleteVersion({ versionId: id }),
  }),
  step("sources", "Add a source to an opened version, and extract again", addSource, addSourceSchema.omit(WITHOUT_KEY)),
  removal("sources", "Remove a source from an opened version", removeSource, sourceKeySchema.omit(WITHOUT_KEY)),
  step("file-settings", "Give one file its own settings", saveFileSettings, saveFileSettingsSchema.omit(WITHOUT_KEY)),
  removal("file-settings", "Remove a file's own settings", deleteFileSettings, versionFileSchema.omit(WITHOUT_KEY)),
  step(
    "files",
    "Say how some delivered files are to be read: as dumps, as source, as neither, or automatically",
    changeFiles,
    changeFilesSchema.omit(WITHOUT_KEY),
  ),
  step(
    "corrections",
    "Say what content the member at `path` has. Without `content`, take that back",
    correctMember,
    correctMemberSchema.omit(WITHOUT_KEY),
  ),
  removal(
    "corrections",
    "Remove a correction, named as in `configuration.contents`",
    deleteCorrection,
    correctionKeySchema.omit(WITHOUT_KEY),
  ),
  step(
    "code-page",
    "Set the code page of loose source and detected dumps in EBCDIC. Empty for the default",
    setCodePage,
    codePageSchema.omit(WITHOUT_KEY),
  ),
  step(
    "projects",
    "Leave a project out, or take it in again, by its `scope` in the extraction's report",
    omitProject,
    omitProjectSchema.omit(WITHOUT_KEY),
  ),
  step(
    "detection",
    "Turn detection on or off for the next extraction",
    setDetection,
    detectionSchema.omit(WITHOUT_KEY),
  ),
  step("exclusions", "Set the exclusion patterns", saveExclusions, exclusionsSchema.omit(WITHOUT_KEY)),
  step("extract", "Extract an opened version again", extractAgain),
  step("check", "Look through its package for references again, in any state", checkAgain),
  operation("GET /versions/{id}/resolutions", {
    summary: "List what unresolved names were said to stand for, in its application",
    role: "viewer",
    reply: resolutions,
    run: ({ id }) => getChoices({ versionId: id }),
  }),
  step(
    "resolutions",
    "Say what an unresolved name stands for, and check again",
    resolveName,
    resolutionSchema.omit(WITHOUT_KEY),
  ),
  operation("GET /versions/{id}/search-order", {
    summary: "Get the search order that was set for its application",
    role: "viewer",
    reply: searchOrder,
    run: async ({ id }) => ({ libraries: (await getChoices({ versionId: id })).searchOrder }),
  }),
  step(
    "search-order",
    "Set the application's search order, and check again",
    setSearchOrder,
    searchOrderSchema.omit(WITHOUT_KEY),
  ),
  step("cancel", "Cancel its extraction", cancelExtraction),
  step("deliver", "Freeze an opened version for a decision", deliverVersion),
  step("reopen", "Take a delivered version back for fine-tuning", reopenVersion),
  step(
    "accept",
    "Accept a delivered version and make it current; over errors this takes a comment",
    acceptVersion,
    reasonSchema,
  ),
  step("reject", "Reject a delivered version", rejectVersion, reasonSchema),
  step("make-current", "Make an accepted version current, and deploy it", makeCurrent),
  step("delete-originals", "Delete its uploaded originals", deleteOriginals),
];
