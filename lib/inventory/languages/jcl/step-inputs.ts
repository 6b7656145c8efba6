import { controlColumns } from "@/lib/inventory/languages/control-columns";
import { hasPlaceholder } from "@/lib/inventory/languages/placeholders";
import type { Opened } from "@/lib/inventory/references/opened";
import type { Scan } from "@/lib/inventory/references/scan";
import { jclMember } from "./jcl-member";
import type { JobScan } from "./job-scan";
import { settled } from "./job-scan";
import { memberOf } from "./libraries";
import type { Dd, Step } from "./step";
import { cardsOf, given, LONGEST_CARDS } from "./step";
import { Traced } from "./traced";

const CARD_CONTENTS = ["control-card", "sql-ddl", "other", "cics-csd"];
export const JCL_CONTENTS = ["jcl-job", "jcl-procedure", "jcl-include"];
const LONGEST_CONCATENATION = 255;
const DD_WORK = 20;

/** A JCL library often holds control cards too. */
function findCard(scan: Scan, name: string): readonly string[] | undefined {
  if (scan.find(name, CARD_CONTENTS)) return CARD_CONTENTS;
  const content = JCL_CONTENTS.find((each) => scan.open(name, [each])?.parsed(jclMember).isJcl === false);
  return content ? [content] : undefined;
}

export function hasCard(scan: Scan, name: string): boolean {
  return findCard(scan, name) !== undefined;
}

export function openCard(scan: Scan, name: string): Opened | undefined {
  const contents = findCard(scan, name);
  return contents && scan.open(name, contents);
}

/** What the steps of one job read, where an earlier step may have written it. */
export class StepInputs {
  /** By the data set's name: what was copied into it, or nothing if a program made it. */
  private readonly written = new Map<string, Dd[] | undefined>();

  constructor(private readonly job: JobScan) {}

  /** A DD name's concatenation, with each DDNAME followed and each copy traced to its original. */
  of(step: Step, ddName: string): Dd[] {
    const inputs: Dd[] = [];
    for (const dd of step.dds.get(ddName) ?? [])
      for (const named of dd.source === "other DD" ? (step.dds.get(dd.name?.text ?? "") ?? []) : [dd]) {
        const originals = (named.source === "data set" && this.written.get(named.name?.text ?? "")) || undefined;
        if (!this.job.affords(DD_WORK * (originals?.length ?? 1))) return inputs;
        if (!originals) inputs.push(named);
        else
          for (const original of originals) inputs.push(given(original, Math.min(step.level, named.name?.level ?? 0)));
      }
    return inputs;
  }

  write({ source, name, status }: Dd, copied?: Dd[]): void {
    if (source !== "data set" || !name) return;
    const earlier = status === "MOD" && this.written.has(name.text) ? this.written.get(name.text) : [];
    const originals = copied && earlier?.concat(copied);
    this.written.set(name.text, originals && originals.length <= LONGEST_CONCATENATION ? originals : undefined);
  }

  /** A quick test, which most DD statements fail. */
  mayBeMember({ source, name }: Dd): boolean {
    if (!name) return false;
    return source !== "data set" || name.text.endsWith(")") || hasPlaceholder(name.text) || this.written.has(name.text);
  }

  /** It is temporary, or an earlier step wrote it. */
  isMade({ name }: Dd): boolean {
    return name !== undefined && (/^(?:&&|\*\.)/.test(name.text) || this.written.has(name.text));
  }

  private affords({ length }: string): boolean {
    if (length > LONGEST_CARDS) this.job.scan.whole = false;
    return length <= LONGEST_CARDS && this.job.affords(length);
  }

  /** The control statements that a DD statement gives, if they are at hand. */
  statements(dd: Dd, level: number): Traced | undefined {
    const { data } = dd;
    if (data) {
      if (!this.affords(data.written.text)) return undefined;
      return (data.filled ?? cardsOf(data.written, data.frame, "as written")).given(Math.min(level, data.level));
    }
    const member = this.isMade(dd) ? undefined : memberOf(dd)?.member;
    const name = settled(member);
    if (!member || !name) return undefined;
    const text = openCard(this.job.scan, name)?.parsed(controlColumns);
    if (text === undefined || !this.affords(text)) return undefined;
    const place = {
      level: Math.min(level, member.level),
      entry: member.line,
      foreign: true,
      via: `control card ${name}`,
    };
    return new Traced(text, { place, lines: [], substitutions: [] });
  }
}
