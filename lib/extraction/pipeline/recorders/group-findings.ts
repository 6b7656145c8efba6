import { type Finding, SEVERITIES } from "@/lib/findings";

export interface FindingGroup extends Pick<Finding, "severity" | "code"> {
  count: number;
  first: Finding[];
}

/** Counts findings by severity and code in one pass, and keeps the first few of each. The gravest come first. */
export function groupFindings(findings: Iterable<Finding>, kept: number): FindingGroup[] {
  const groups = new Map<string, FindingGroup>();
  for (const finding of findings) {
    const { severity, code } = finding;
    const key = `${severity} ${code}`;
    const group = groups.get(key) ?? { severity, code, count: 0, first: [] };
    if (group.count++ < kept) group.first.push(finding);
    groups.set(key, group);
  }
  return SEVERITIES.flatMap((severity) => [...groups.values()].filter((group) => group.severity === severity));
}
