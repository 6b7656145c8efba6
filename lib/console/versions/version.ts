/** A version, as use cases and screens see it. This file imports no server code. */

import type { Application } from "@/lib/console/applications/get-application";
import type { Progress } from "@/lib/extraction/pipeline/extract-delivery";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import type { JobStatus } from "@/lib/jobs/queue";
import type { Summary } from "@/lib/store/rows/summarize";

export interface VersionSource {
  id: number;
  name: string;
  /** The source folder; null for an upload. */
  location: string | null;
  bytes: number | null;
  /** The uploaded original is on disk. */
  kept: boolean;
}

export type VersionState = "opened" | "delivered" | "accepted" | "rejected";

/** What a version adds to the global libraries. */
export type Configuration = Required<Pick<ExtractionPlan, "dumps" | "exclude" | "omitted">> &
  Pick<ExtractionPlan, "auto" | "contents">;

export interface Decision {
  by: string;
  at: Date;
  comment: string;
  /** The version that it was compared with. */
  overId: number | null;
}

export interface VersionDeployment {
  status: JobStatus;
  target: string;
  error: string | null;
  finishedAt: Date | null;
}

/** The latest extraction, unless it is the one that is shown. */
export interface VersionJob {
  id: number;
  status: Exclude<JobStatus, "done">;
  progress: Progress | null;
  error: string | null;
  /** Its members, once they are all stored and it looks for their references. */
  content: VersionContent | undefined;
}

export interface VersionContent {
  extractionId: number;
  extractedAt: Date;
  summary: Summary;
}

export interface Version {
  id: number;
  name: string;
  createdAt: Date;
  date: string;
  state: VersionState;
  current: boolean;
  decision: Decision | undefined;
  configuration: Configuration;
  /** The configuration or the sources have changed since the content was extracted. */
  stale: boolean;
  /** What its package and its kept originals take. */
  diskBytes: number;
  /** The latest. */
  deployment: VersionDeployment | undefined;
  /** The latest check of its content, if one was asked for. */
  check: { status: JobStatus; error: string | null; finishedAt: Date | null } | undefined;
  application: Application;
  sources: VersionSource[];
  /** Absent until an extraction has succeeded. */
  content: VersionContent | undefined;
  job: VersionJob | undefined;
}

export interface VersionKey {
  versionId: number;
  /** Where given, the version must be this application's. */
  applicationId?: number;
}

export type ExtractedVersion = Version & { content: VersionContent };

export function isExtracted(version: Version): version is ExtractedVersion {
  return version.content !== undefined;
}

/** For the member list and the viewer, which need not wait until a first extraction has found the references. */
export function browsable(version: Version): Version {
  return { ...version, content: version.content ?? version.job?.content };
}

/** Whether the content of a `browsable` version still lacks its references. */
export function isProvisional({ content, job }: Version): boolean {
  return content !== undefined && content.extractionId === job?.id;
}

/** Whether a job waits or runs. */
export function isBusy(job: { status: string } | null | undefined): boolean {
  return job?.status === "queued" || job?.status === "running";
}

/** An upload's name, or the path in a source folder. */
export function sourceLabel({ location, name }: { location: string | null; name: string }): string {
  return [location, name].filter(Boolean).join("/");
}
