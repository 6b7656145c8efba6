import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import { workspaceOf } from "@/lib/console/versions/workspace-of";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { writing } from "@/lib/extraction/outputs/output";
import { type Job, writeAsJob } from "@/lib/jobs/queue";
import { discardDraft, draftName, draftTree, publishTree } from "@/lib/store/deployed-trees";
import { draftCommit } from "@/lib/store/git/history";
import { conflictOf, deploymentOptions } from "./deployment-folder";
import { historyEntryOf } from "./history-entry";
import { checkReplaceable, markerOf } from "./marker";

/** Writes the tree under a hidden name, and gives it the application's name only when it is whole. */
export async function runDeployment(job: Job): Promise<void> {
  const { versionId, target = "" } = (await db().deployment.findUnique({ where: { id: job.id } })) ?? {};
  // It was replaced by a later deployment, or deleted with its version.
  if (!versionId) return;
  const version = await getExtractedVersion({ versionId });
  const draft = join(dirname(target), draftName(job));
  // The folder itself must be there: a share that is not mounted must not be replaced by a local one.
  writing(dirname(target), () => statSync(dirname(target)));
  const conflict = await conflictOf(dirname(target));
  if (conflict)
    throw new PdsError(
      "CONFLICT",
      `Nothing was deployed to ${dirname(target)}: ${conflict}. Choose another folder under Deployment.`,
    );
  await checkReplaceable(target, version.application);
  try {
    const { workspace, git } = await deploymentOptions();
    const tree = await draftTree(
      draft,
      version.content,
      markerOf(version),
      workspace ? await workspaceOf(version) : [],
    );
    const drafted = { ...tree, folder: draft, name: `${job.id}-${job.attempt}-${randomUUID()}` };
    const commit = git ? await draftCommit(`${target}.git`, historyEntryOf(version), drafted) : undefined;
    // Inside the transaction, so that a job that was cancelled or taken over cannot swap.
    await writeAsJob(job, { status: "done", finishedAt: new Date() }, async (transaction) => {
      await checkReplaceable(target, version.application, transaction);
      await commit?.();
      writing(target, () => publishTree(draft, target));
    });
  } finally {
    discardDraft(draft);
  }
}
