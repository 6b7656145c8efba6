import type { Finding } from "@/lib/findings";
import type { Discovery } from "@/lib/inventory/projects";
import type { CarriedRecord, DumpRecord, ExcludedRecord, MemberRecord, Recorder } from "./records";

/** What `--json` prints. Fields are only ever added. */
export interface Report extends Discovery {
  dumps: DumpRecord[];
  members: MemberRecord[];
  carried: CarriedRecord[];
  excluded: ExcludedRecord[];
  findings: Finding[];
}

/** A recorder that gathers a whole report in memory. */
export function gatherReport(): { report: Report; recorder: Recorder } {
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
  const recorder: Recorder = {
    member: (member, _stored, findings) => {
      report.members.push(member);
      report.findings.push(...findings);
    },
    carried: (file) => report.carried.push(file),
    excluded: (file) => report.excluded.push(file),
    dump: (dump) => report.dumps.push(dump),
    finding: (finding) => report.findings.push(finding),
  };
  return { report, recorder };
}
