import type { z } from "zod";
import { checkAgain } from "@/lib/console/completeness/check-again";
import { resolveName } from "@/lib/console/completeness/resolve-name";
import { setSearchOrder } from "@/lib/console/completeness/set-search-order";
import { cancelExtraction } from "@/lib/console/extractions/cancel-extraction";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { saveExclusions, saveFileSettings, setDetection } from "@/lib/console/fine-tuning/change-configuration";
import { addSource } from "@/lib/console/fine-tuning/change-sources";
import {
  addSourceSchema,
  detectionSchema,
  exclusionsSchema,
  reasonSchema,
  resolutionSchema,
  saveFileSettingsSchema,
  searchOrderSchema,
} from "@/lib/console/schemas";
import { deleteOriginals } from "@/lib/console/versions/delete-originals";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getVersion } from "@/lib/console/versions/get-version";
import { acceptVersion, rejectVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { makeCurrent } from "@/lib/console/workflow/make-current";
import { reopenVersion } from "@/lib/console/workflow/reopen-version";
import { type Operation, operation } from "./operation";
import { version } from "./replies";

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

const WITHOUT_KEY = { versionId: true } as const;

export const VERSION_OPERATIONS = [
  operation("GET /versions/{id}", {
    summary: "Get a version, with the progress of its jobs",
    role: "viewer",
    reply: version,
    run: ({ id }) => getVersion({ versionId: id }),
  }),
  operation("DELETE /versions/{id}", {
    summary: "Delete a version that is not current",
    role: "deliverer",
    run: ({ id }) => deleteVersion({ versionId: id }),
  }),
  step("sources", "Add a source to an opened version, and extract again", addSource, addSourceSchema.omit(WITHOUT_KEY)),
  step("file-settings", "Give one file its own settings", saveFileSettings, saveFileSettingsSchema.omit(WITHOUT_KEY)),
  step(
    "detection",
    "Turn detection on or off for the next extraction",
    setDetection,
    detectionSchema.omit(WITHOUT_KEY),
  ),
  step("exclusions", "Set the exclusion patterns", saveExclusions, exclusionsSchema.omit(WITHOUT_KEY)),
  step("extract", "Extract an opened version again", extractAgain),
  step("check", "Look through its package for references again, in any state", checkAgain),
  step(
    "resolutions",
    "Say what an unresolved name stands for, and check again",
    resolveName,
    resolutionSchema.omit(WITHOUT_KEY),
  ),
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
