import type { Content } from "@/lib/inventory/contents";
import { fileNameOf } from "@/lib/words";
import { KINDS, type Kind, keyOf, type Named } from "./reference";
import { foldedProgramName, isMemberName, MEMBER_NAME, shortProgramNames } from "./short-names";

/** A missing name. `language` is that of a member that refers to it, where that is PL/I or assembler. */
export interface Lacking extends Named {
  language?: string | null | undefined;
}

/** A library on the mainframe that members are asked from. */
export interface SourceLibrary {
  /** What stands for its name in the job and the script. */
  symbol: string;
  content: Content;
  /** The usual extension of its dump. */
  extension: string;
}

/** What is asked of the mainframe team. */
export interface MemberRequest {
  libraries: (SourceLibrary & { members: string[] })[];
  /** The names that are too long for a member, each with the name that is asked for instead. */
  shortened: { name: string; member: string }[];
  /** The names that no member can have. */
  invalid: string[];
  /** These are no members, but definitions in the CSD. */
  transactions: string[];
}

const library = (symbol: string, content: Content, extension: string): SourceLibrary => ({
  symbol,
  content,
  extension,
});

const LIBRARIES: Record<Exclude<Kind, "transaction"> | "pli", SourceLibrary> = {
  copybook: library("COPYLIB", KINDS.copybook.content, "CPYX"),
  pli: library("PLILIB", "pli", "PLIX"),
  program: library("SRCLIB", KINDS.program.content, "COBX"),
  procedure: library("PROCLIB", KINDS.procedure.content, "PRCX"),
  include: library("INCLIB", KINDS.include.content, "INCX"),
  mapset: library("BMSLIB", KINDS.mapset.content, "BMSX"),
  dbd: library("DBDSRC", KINDS.dbd.content, "DBDX"),
  psb: library("PSBSRC", KINDS.psb.content, "PSBX"),
  macro: library("MACLIB", KINDS.macro.content, "MACX"),
  "control-card": library("CARDLIB", KINDS["control-card"].content, "CTLX"),
};

/** What makes DFHCSDUP write a group's definitions as DEFINE commands, to the DD statement CBDOUT. */
export const CSD_EXTRACT = "EXTRACT GROUP(name) OBJECTS USERPROGRAM(DFH0CBDC)";

/** Whether a file is named as the job names a dump that no library reads yet. */
export function isReplyName(path: string): boolean {
  const name = `.${fileNameOf(path).toUpperCase()}`;
  return Object.values(LIBRARIES).some(({ symbol, extension }) => name.includes(`.${symbol}.${extension}`));
}

/** The member that a compiler or the binder would look for. A transaction is none. */
export function memberNameFor({ kind, name, language }: Lacking): string | undefined {
  if (kind === "transaction") return undefined;
  if (isMemberName(name)) return name;
  if (!/^[\w#$@-]+$/.test(name)) return undefined;
  const forProgram = language === "pli" ? shortProgramNames(name).at(-1) : foldedProgramName(name);
  const member = kind === "program" ? forProgram : kind === "copybook" ? name.slice(0, MEMBER_NAME) : undefined;
  return member !== undefined && isMemberName(member) ? member : undefined;
}

function libraryOf({ kind, language }: Lacking): SourceLibrary | undefined {
  if (kind === "copybook" && language) return language === "pli" ? LIBRARIES.pli : LIBRARIES.macro;
  return kind === "transaction" ? undefined : LIBRARIES[kind];
}

/** A name stands once for each language that refers to it. */
export function planRequest(missing: Lacking[]): MemberRequest {
  const members = new Map(Object.values(LIBRARIES).map((each) => [each, new Set<string>()]));
  const shortened = new Map<string, MemberRequest["shortened"][number]>();
  const [invalid, transactions] = [new Set<string>(), new Set<string>()];
  for (const need of missing) {
    const [from, member] = [libraryOf(need), memberNameFor(need)];
    if (from && member) members.get(from)?.add(member);
    else (from ? invalid : transactions).add(need.name);
    if (member && member !== need.name) shortened.set(`${keyOf(need)} ${member}`, { name: need.name, member });
  }
  return {
    libraries: [...members].flatMap(([each, names]) => (names.size > 0 ? { ...each, members: [...names].sort() } : [])),
    shortened: [...shortened.values()],
    invalid: [...invalid],
    transactions: [...transactions].sort(),
  };
}

/** For the comments of the job and the script: lines that fit a card, and hold nothing that could end a comment. */
export function transactionsInWords({ transactions }: MemberRequest): string[] {
  if (transactions.length === 0) return [];
  const names = transactions.map((name) => name.slice(0, MEMBER_NAME).replace(/[^!-~]/g, "?"));
  const lines: string[] = [];
  for (let at = 0; at < names.length; at += 7) lines.push(`  ${names.slice(at, at + 7).join(" ")}`);
  return [
    "These transactions are no members, and have to be sent apart:",
    ...lines,
    "For the CSD group of each, run DFHCSDUP and send its CBDOUT:",
    `  ${CSD_EXTRACT}`,
  ];
}
