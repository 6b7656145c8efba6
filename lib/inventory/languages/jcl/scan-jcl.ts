import type { Scan } from "@/lib/inventory/references/scan";
import { Converter } from "./converter";
import type { JclMember } from "./jcl-member";
import { jclMember } from "./jcl-member";
import { JobScan } from "./job-scan";
import { StepReader } from "./read-steps";

/** How deep a job may stand as data in the job that submits it. */
const DEEPEST_SUBMISSION = 3;

/** Returns the kinds under which the member refers to its own name. */
function readJobs(job: JobScan, member: JclMember, depth: number): Set<string> {
  if (member.partial) job.scan.whole = false;
  const converter = new Converter(job, member);
  converter.convert((steps) => {
    if (steps.length === 0) return;
    const reader = new StepReader(job);
    for (const step of steps) reader.read(step);
    for (const { text, line } of reader.submitted)
      if (depth < DEEPEST_SUBMISSION && job.affords(text.length)) readJobs(job, jclMember(text, line), depth + 1);
      else job.scan.whole = false;
  });
  return converter.namesakes;
}

export function scanJcl(text: string, scan: Scan, content: string): void {
  const member = jclMember(text);
  const { hasJob, hasSteps, procedures, isJcl } = member;
  const namesakes = readJobs(new JobScan(scan, text), member, 0);
  if (hasJob || (hasSteps && content === "jcl-job")) scan.runs = "job";

  // One library often holds jobs, procedures, includes and control cards alike, so the text says what a member can be.
  const hasProcedure = procedures.size > 0;
  if (!hasJob && (content === "jcl-procedure" || hasProcedure || hasSteps)) scan.roles.push("procedure");
  if (!hasJob && (content === "jcl-include" || !hasProcedure)) scan.roles.push("include");
  if (!isJcl) scan.roles.push("control-card");
  scan.roles = scan.roles.filter((role) => !namesakes.has(role));
}
