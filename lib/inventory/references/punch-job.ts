import type { Content } from "@/lib/inventory/contents";
import { contentInEffect, type MemberSettings } from "@/lib/inventory/library-content";
import { type MemberRequest, type SourceLibrary, transactionsInWords } from "./request";
import { isMemberName } from "./short-names";

export interface RequestLibrary extends MemberSettings {
  libraryExtension: string;
  banner: string;
  leftMargin: number;
}

export interface PunchJob {
  text: string;
  /** The libraries that have to be added before the dumps can be read. */
  absent: { content: Content; extension: string }[];
}

/** A punch that is named so would be taken for something else, and be transferred in binary. */
const CONTAINER = /(^|\.)(XMI|XMIT|XMT|TRS|TERSE|AWS|HET|UNLOAD|UNL|BIN|ZIP|TAR|TGZ|GZ|PAX|Z|RAR|XZ|BZ2|ZST)$/i;

/** Far below what one step of IEBPTPCH takes. */
const NAMES_A_STEP = 1000;

/** The libraries that read IEBPTPCH's output, and whose extension can end a data set's name. */
function libraryFor({ content }: SourceLibrary, libraries: RequestLibrary[]): RequestLibrary | undefined {
  const readable = libraries.filter(
    ({ banner, leftMargin, libraryExtension }) =>
      leftMargin === 1 &&
      /^[VW ]?MEMBER NAME *$/.test(banner) &&
      libraryExtension.length <= 17 &&
      !CONTAINER.test(libraryExtension) &&
      libraryExtension.toUpperCase().split(".").every(isMemberName),
  );
  return [content, "mixed"].flatMap((each) => readable.filter((library) => contentInEffect(library) === each))[0];
}

/** The usual extension, with a number if a library that cannot read the dump has it. */
function freeExtension({ extension }: SourceLibrary, libraries: RequestLibrary[]): string {
  const taken = new Set(libraries.map(({ libraryExtension }) => libraryExtension.toUpperCase()));
  let free = extension;
  for (let number = 2; taken.has(free); number++) free = `${extension}${number}`;
  return free;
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

/** A job that punches exactly these members, one dump a library, each named and laid out as its library reads it. */
export function writePunchJob(request: MemberRequest, libraries: RequestLibrary[]): PunchJob {
  const symbols: string[] = [];
  const steps: string[] = [];
  const absent: PunchJob["absent"] = [];
  for (const source of request.libraries) {
    const { symbol, content, members: names } = source;
    const library = libraryFor(source, libraries);
    const extension = library?.libraryExtension.toUpperCase() ?? freeExtension(source, libraries);
    if (!library) absent.push({ content, extension });
    const output = `&SYSUID..${symbol}.${extension}`;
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
    ...transactionsInWords(request).map((line) => `//* ${line.toUpperCase()}`),
    ...symbols,
    ...steps,
  ];
  return { text: `${lines.join("\n")}\n`, absent };
}
