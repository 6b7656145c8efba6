import { setTimeout } from "node:timers/promises";
import type { Page } from "@/lib/console/lists";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { lossesIn } from "@/lib/console/workflow/verdict";
import { ERROR_CODES, PdsError } from "@/lib/errors";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import type { Report } from "@/lib/extraction/pipeline/recorders/report";
import { openSource } from "@/lib/sources/open-source";
import { printable } from "@/lib/words";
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
  auto?: boolean;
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
    const version = await client.call<Version>(`/versions/${id}`).catch((error: PdsError) => {
      if (![502, 503].includes(ERROR_CODES[error.code].status) || Date.now() - heard > PATIENCE_MS) throw error;
    });
    if (!version) continue;
    if (!isBusy(version.job) && !isBusy(version.deployment)) return version;
    if (version.job?.progress) onProgress(version.job.progress);
    heard = Date.now();
  }
  throw new PdsError("CANCELLED", "The wait was stopped. The work goes on in the console.");
}

/** What accepting a version would take from the deployed source, in words. */
async function findLosses(client: ApiClient, id: number): Promise<string[]> {
  const verdict = await client.call<Assessment>(`/versions/${id}/verdict`).catch((error) => {
    // A console of the first release has no such route, and gives its drops with the comparison.
    if (error.code !== "NOT_FOUND") throw error;
  });
  if (verdict) return lossesIn(verdict).map(({ text }) => text);
  const { drops = [] } = await client.call<{ drops?: string[] }>(`/versions/${id}/comparison?size=1`).catch((error) => {
    if (error.code !== "NOT_FOUND") throw error;
    return { drops: undefined };
  });
  return drops;
}

export async function deliver(input: string, options: DeliverOptions): Promise<void> {
  const client = new ApiClient(options.serverUrl);
  // An input that cannot be read is refused before anything is created.
  openSource(input);
  const applicationId = await findApplication(client, options);
  const {
    version,
    report,
    losses = [],
  } = await watched(async (watch) => {
    const source = { uploadId: await uploadInput(client, input, watch.signal) };
    const { id } = await client.call<Version>(`/applications/${applicationId}/versions`, {
      name: options.versionName,
      source,
      auto: options.auto,
    });
    const extracted = await settle(client, id, watch);
    if (options.auto && !extracted.configuration.auto)
      throw new PdsError(
        "CONFLICT",
        `${client.origin} runs a release without detection, and read ${extracted.name} without. Upgrade it, or leave out --auto.`,
      );
    if (extracted.job)
      throw new PdsError(
        "EXTRACTION_FAILED",
        extracted.job.error ?? `The extraction of ${extracted.name} was cancelled in the console.`,
      );
    const report = await client.call<Report>(`/versions/${id}/extraction`);
    if (!options.accept || hasFailed(report, options)) return { version: extracted, report };
    const losses = await findLosses(client, id);
    if (losses.length > 0 && options.strict) return { version: extracted, report, losses };
    await client.call(`/versions/${id}/deliver`, {});
    await client.call(`/versions/${id}/accept`, { comment: "Accepted by pds-console deliver" });
    return { version: await settle(client, id, watch), report, losses };
  });
  const { id, name, state, deployment } = version;
  const url = `${client.origin}/applications/${applicationId}/versions/${id}`;
  await printReport(
    Object.assign(report, { version: { id, name, state, url, deployment } }),
    options,
    ` in ${name}, which is ${state}: ${url}`,
  );
  if (losses.length > 0) {
    const outcome = options.strict
      ? `${name} was not accepted. If that loss is meant, deliver it without --strict.`
      : `${name} was accepted all the same. --strict would refuse it.`;
    console.error(printable(`pds-console: ${options.strict ? "" : "warning: "}${losses.join(" ")} ${outcome}`));
    if (options.strict) process.exitCode = 1;
  }
  if (deployment?.status !== "failed") return;
  console.error(printable(`pds-console: ${name} was accepted, but its deployment failed. ${deployment.error}`));
  process.exitCode = 1;
}
