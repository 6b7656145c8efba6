import type { LibraryContent } from "@/lib/inventory/contents";
import { KIND_IDS, KINDS, type Kind, type Named } from "./reference";
import { isMemberName } from "./short-names";

export interface RequestLibrary {
  libraryExtension: string;
  libraryContent: LibraryContent;
  banner: string;
  leftMargin: number;
}

export interface PunchJob {
  text: string;
  /** The names that no member can have, and that are not in the job. */
  invalid: Named[];
  /** The libraries that have to be added before the dumps can be read. */
  absent: { kind: Kind; extension: string }[];
}

/** For each kind: the symbol and last qualifier of its library, and the usual extension of its dump. */
const USUAL: Record<Kind, [library: string, extension: string]> = {
  copybook: ["COPYLIB", "CPYX"],
  program: ["SRCLIB", "COBX"],
  procedure: ["PROCLIB", "PRCX"],
  include: ["INCLIB", "INCX"],
  mapset: ["BMSLIB", "BMSX"],
  dbd: ["DBDSRC", "DBDX"],
  psb: ["PSBSRC", "PSBX"],
  macro: ["MACLIB", "MACX"],
  "control-card": ["CNTL", "CNTLX"],
  transaction: ["CSD", "CSDX"],
};

/** Far below what one step of IEBPTPCH takes. */
const NAMES_A_STEP = 1000;

/** The libraries that read IEBPTPCH's output, and whose extension can end a data set's name. */
function libraryFor(kind: Kind, libraries: RequestLibrary[]): RequestLibrary | undefined {
  const readable = libraries.filter(
    ({ banner, leftMargin, libraryExtension }) =>
      leftMargin === 1 &&
      /^[VW ]?MEMBER NAME *$/.test(banner) &&
      libraryExtension.length <= 17 &&
      libraryExtension.toUpperCase().split(".").every(isMemberName),
  );
  return [KINDS[kind].content, "mixed"].flatMap((content) =>
    readable.filter(({ libraryContent }) => libraryContent === content),
  )[0];
}

function step(
  label: string,
  library: string,
  output: string,
  first: boolean,
  names: string[],
  banner: string,
): string[] {
  const print = banner.startsWith(" ");
  const counts = `TYPORG=PO,MAXNAME=${names.length}`;
  return [
    `//${label.padEnd(8)} EXEC PGM=IEBPTPCH`,
    "//SYSPRINT DD SYSOUT=*",
    `//SYSUT1   DD DISP=SHR,DSN=&${library}`,
    `//SYSUT2   DD DSN=${output},`,
    `//            DISP=(${first ? "NEW" : "MOD"},CATLG),UNIT=SYSDA,`,
    `//            SPACE=(CYL,(5,20),RLSE),DCB=(RECFM=FBA,LRECL=${print ? 121 : 81})`,
    "//SYSIN    DD *",
    // The second stacker writes W in column 1. A listing needs RECORD after each member, or comes in groups of eight.
    print
      ? `  PRINT ${counts},MAXFLDS=${names.length}`
      : `  PUNCH ${counts}${banner.startsWith("W") ? ",CNTRL=2" : ""}`,
    ...names.flatMap((name) => [`  MEMBER NAME=${name}`, ...(print ? ["  RECORD FIELD=(80)"] : [])]),
    "/*",
  ];
}

/** A job that punches exactly these members, one dump a kind, each named and laid out as its library reads it. */
export function writePunchJob(missing: Named[], libraries: RequestLibrary[]): PunchJob {
  const symbols: string[] = [];
  const steps: string[] = [];
  const absent: PunchJob["absent"] = [];
  for (const kind of KIND_IDS) {
    const names = missing
      .filter((need) => need.kind === kind && isMemberName(need.name))
      .map(({ name }) => name)
      .sort();
    if (names.length === 0) continue;
    const [symbol, usual] = USUAL[kind];
    const library = libraryFor(kind, libraries);
    if (!library) absent.push({ kind, extension: usual });
    const output = `&SYSUID..${symbol}.${library?.libraryExtension.toUpperCase() ?? usual}`;
    symbols.push(`//         SET ${symbol}=YOUR.${symbol}`);
    for (let at = 0; at < names.length; at += NAMES_A_STEP)
      steps.push(
        ...step(
          `${symbol.slice(0, 4)}${at / NAMES_A_STEP + 1}`,
          symbol,
          output,
          at === 0,
          names.slice(at, at + NAMES_A_STEP),
          library?.banner ?? "V",
        ),
      );
  }
  const lines = [
    "//MISSING  JOB (ACCT),'MISSING MEMBERS',CLASS=A,MSGCLASS=X",
    "//* PUNCHES THE MEMBERS THAT THE LAST DELIVERY LACKS.",
    "//* ADAPT THE JOB STATEMENT, AND NAME EACH LIBRARY BELOW.",
    "//* SEND EACH SYSUT2 DATA SET AS A FILE WITH THE SAME NAME.",
    ...symbols,
    ...steps,
  ];
  return { text: `${lines.join("\n")}\n`, invalid: missing.filter(({ name }) => !isMemberName(name)), absent };
}
