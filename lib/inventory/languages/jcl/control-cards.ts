import { moduleKind } from "@/lib/inventory/languages/load-modules";
import { hasPlaceholder } from "@/lib/inventory/languages/placeholders";
import type { JobScan } from "./job-scan";
import { holdingOf, memberOf } from "./libraries";
import type { Dd, Step } from "./step";
import type { StepInputs } from "./step-inputs";
import { hasCard, JCL_CONTENTS } from "./step-inputs";
import type { Traced } from "./traced";

/** The DD names from which IBM's programs read control statements. */
const CARD_DD =
  /^(?:SYSIN\d*|SYSTSIN|\w{4}CNTL|TOOLIN|SYMNAMES|DFSVSAMP|DFSCTL|DFSPARM|\$ORTPARM|DDITV02|CEEOPTS|SYSOPTF|ASMAOPT|STDPARM|STDENV|SYSLISTD|SYSTEMPL)$/;
/** What applications call theirs. `CARD` alone may well be a bank's. */
const PARAMETER_DD = /PARM|CNTL|CTL|CONTROL|^CARD(?:S|IN)$|DATECA?RD/;
const OUTPUT_DD =
  /^(?:SYSUT[2-9]|SORTOF|SYS(?:PRINT|PUNCH|TSPRT|LMOD|LIN|CIN|REC|DEBUG|ADATA|MDECK)|DBRMLIB|OUT)|(?<!LAY)OUT(?:PUT)?\d*$/;
const INPUT_DD = /^IN(?:PUT|FILE|DD)?\d*$|IN\d*$/;
const SEARCHED_DD = /^(?:STEPLIB|JOBLIB|SYSLIB|SYSEXEC|SYSPROC|ISP.LIB)$/;
/** How IDCAMS, ICETOOL and DFSORT name the DD statements that they write. */
const WRITTEN_TO = /\b(?:OUTFILE|OFILE|TO|FNAMES) ?[(=]\(?([\w#$@]+)/g;
const LAST_SYMBOL = /(?:^|[^&])&\w+\.?$|^[^.]*$/;
const OTHER_SOURCE = [...JCL_CONTENTS, "cobol-copybook", "ims-transaction"];
const COPIER = /^(?:IEBGENER|ICEGENER|SYNCGENR|IEBPTPCH)$/;

export const copies = ({ runs }: Step): boolean => COPIER.test(runs);

export function isOutput(ddName: string, { status }: Dd): boolean {
  return !CARD_DD.test(ddName) && (status === "NEW" || status === "MOD" || OUTPUT_DD.test(ddName));
}

const targets = new WeakMap<Step, Set<string | undefined>>();

function isWrittenTo(step: Step, ddName: string): boolean {
  const known = targets.get(step);
  if (known) return known.has(ddName);
  const statements = ["SYSIN", "TOOLIN", "SYSTSIN"].map((each) => step.dds.get(each)?.[0]?.data?.written.text ?? "");
  const names = new Set([...statements.join("\n").matchAll(WRITTEN_TO)].map(([, name]) => name));
  targets.set(step, names);
  return names.has(ddName);
}

/** A member that is copied or submitted may be of any kind. No kind of reference leads to a job. */
export function referToAnyMember(job: JobScan, member: Traced): void {
  const { scan } = job;
  const name = member.text;
  if (hasCard(scan, name) || !(moduleKind(scan, name) || scan.find(name, OTHER_SOURCE)))
    job.refer("control-card", member);
}

/** Refers to the member, if the DD statement names one that the step reads as control statements or parameters. */
export function referToCard(job: JobScan, inputs: StepInputs, step: Step, ddName: string, dd: Dd): void {
  const { name } = dd;
  if (dd.source !== "data set" || !name || inputs.isMade(dd)) return;
  const certain = CARD_DD.test(ddName) || ddName === step.parmDd || (ddName === "INPUT" && step.runs === "FTP");
  const named = memberOf(dd);
  if (!named) {
    // The value may end in a member's name.
    if (certain && hasPlaceholder(name.text) && LAST_SYMBOL.test(name.text.slice(-100)))
      job.refer("control-card", name.given(step.level));
    return;
  }
  const holding = holdingOf(named.library);
  const member = named.member.given(step.level);
  if (certain) {
    job.refer("control-card", member, { ifDelivered: holding === "IBM's" });
    return;
  }
  if (dd.status === undefined || isOutput(ddName, dd) || SEARCHED_DD.test(ddName)) return;
  const submitted = copies(step) && step.dds.get("SYSUT2")?.[0]?.source === "internal reader";
  const parameters = (holding === undefined || holding === "source") && PARAMETER_DD.test(ddName);
  // What is copied from a source library is reported by the step that reads the copy, which knows its kind.
  const anyKind = submitted || (holding === "source" && !copies(step) && INPUT_DD.test(ddName));
  if (!anyKind && !parameters && holding !== "cards") return;
  if (isWrittenTo(step, ddName)) return;
  const read = member.given(name.level);
  if (anyKind || copies(step)) referToAnyMember(job, read);
  // A step that asks to have the library to itself is as likely to write the member.
  else job.refer("control-card", read, { ifDelivered: dd.status === "OLD" && !PARAMETER_DD.test(ddName) });
}
