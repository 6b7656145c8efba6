import type { Finding } from "@/lib/findings";
import type { Discovery } from "@/lib/inventory/projects";
import { appended, type GrowingList } from "./packed-list";
import type { CarriedRecord, DumpRecord, ExcludedRecord, MemberRecord, Recorder } from "./records";

/** What `--json` prints. Fields are only ever added. */
export interface Report extends Discovery {
  dumps: DumpRecord[];
  members: GrowingList<MemberRecord>;
  carried: CarriedRecord[];
  excluded: ExcludedRecord[];
  findings: GrowingList<Finding>;
  /** The files that `--workspace` added. */
  workspace?: string[];
}

export interface Totals {
  members: number;
  lines: number;
}

/** A recorder that gathers a report in memory. Without `listsMembers` they are only counted. */
export function gatherReport(listsMembers = true): { report: Report; recorder: Recorder; totals: Totals } {
  const totals = { members: 0, lines: 0 };
  const report: Report = {
    dumps: [],
    members: [],
    carried: [],
    excluded: [],
    findings: [],
    projects: [],
    otherFolders: [],
    wrapper: null,
  };
  const finding = (found: Finding): void => {
    report.findings = appended(report.findings, found);
  };
  const recorder: Recorder = {
    member: (member, _stored, findings) => {
      totals.members++;
      totals.lines += member.lines;
      if (listsMembers) report.members = appended(report.members, member);
      findings.forEach(finding);
    },
    carried: (file) => report.carried.push(file),
    excluded: (file) => report.excluded.push(file),
    dump: (dump) => report.dumps.push(dump),
    finding,
  };
  return { report, recorder, totals };
}
