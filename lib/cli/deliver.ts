import { setTimeout } from "node:timers/promises";
import type { Page } from "@/lib/console/lists";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { PdsError } from "@/lib/errors";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import type { Report } from "@/lib/extraction/pipeline/recorders/report";
import { openSource } from "@/lib/sources/open-source";
import { ApiClient } from "./api-client";
import { hasFailed, printReport, type ReportOptions } from "./print-report";
import { type Watch, watched } from "./terminal";
import { uploadInput } from "./upload";

export interface DeliverOptions extends ReportOptions {
  serverUrl: string;
  appName: string;
  autoCreate?: boolean;
  versionName?: string;
  accept?: boolean;
}

const POLL_MS = 300;
/** Long enough for the console to restart. */
const PATIENCE_MS = 120_000;

async function findApplication(client: ApiClient, { appName, autoCreate }: DeliverOptions): Promise<number> {
  const { rows } = await client.call<Page<{ id: number; name: string }>>(
    `/applications?${new URLSearchParams({ q: appName, size: "1000" })}`,
  );
  const found = rows.find(({ name }) => folded(name) === folded(appName.trim()));
  if (found) return found.id;
  if (!autoCreate)
    throw new PdsError(
      "NOT_FOUND",
      `${client.origin} has no application ${appName}. Check --app-name, or add --auto-create.`,
    );
  return (await client.call<{ id: number }>("/applications", { name: appName })).id;
}

/** Waits until neither an extraction nor a deployment is under way. */
async function settle(client: ApiClient, id: number, { signal, onProgress }: Watch): Promise<Version> {
  for (let heard = Date.now(); !signal.aborted; await setTimeout(POLL_MS)) {
    const version = await client.call<Version>(`/versions/${id}`).catch((error) => {
      if (error.code !== "UNREACHABLE" || Date.now() - heard > PATIENCE_MS) throw error;
    });
    if (!version) continue;
    if (!isBusy(version.job) && !isBusy(version.deployment)) return version;
    if (version.job?.progress) onProgress(version.job.progress);
    heard = Date.now();
  }
  throw new PdsError("CANCELLED", "The wait was stopped. The work goes on in the console.");
}

export async function deliver(input: string, options: DeliverOptions): Promise<void> {
  const client = new ApiClient(options.serverUrl);
  // An input that cannot be read is refused before anything is created.
  openSource(input);
  const applicationId = await findApplication(client, options);
  const { version, report } = await watched(async (watch) => {
    const source = { uploadId: await uploadInput(client, input, watch.signal) };
    const { id } = await client.call<Version>(`/applications/${applicationId}/versions`, {
      name: options.versionName,
      source,
    });
    const extracted = await settle(client, id, watch);
    if (extracted.job)
      throw new PdsError(
        "EXTRACTION_FAILED",
        extracted.job.error ?? `The extraction of ${extracted.name} was cancelled in the console.`,
      );
    const report = await client.call<Report>(`/versions/${id}/extraction`);
    if (!options.accept || hasFailed(report, options)) return { version: extracted, report };
    await client.call(`/versions/${id}/deliver`, {});
    await client.call(`/versions/${id}/accept`, { comment: "Accepted by pds-console deliver" });
    return { version: await settle(client, id, watch), report };
  });
  const { id, name, state, deployment } = version;
  const url = `${client.origin}/applications/${applicationId}/versions/${id}`;
  await printReport(
    Object.assign(report, { version: { id, name, state, url, deployment } }),
    options,
    ` in ${name}, which is ${state}: ${url}`,
  );
  if (deployment?.status !== "failed") return;
  console.error(`pds-console: ${name} was accepted, but its deployment failed. ${deployment.error}`);
  process.exitCode = 1;
}
