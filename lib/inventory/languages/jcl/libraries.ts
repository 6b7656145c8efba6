import { settled } from "./job-scan";
import type { Dd } from "./step";
import type { Traced } from "./traced";

export interface LibraryMember {
  library: string;
  member: Traced;
}

/** The member that a DD statement names. A generation, `(+1)`, is none. */
export function memberOf({ source, name }: Dd): LibraryMember | undefined {
  if (source === "member") return name && { library: "", member: name };
  if (source !== "data set" || !name?.text.endsWith(")")) return undefined;
  const bracket = name.text.lastIndexOf("(");
  if (bracket < 0 || /[-+\d]/.test(name.text.charAt(bracket + 1))) return undefined;
  return { library: name.text.slice(0, bracket), member: name.slice(bracket + 1, name.text.length - 1) };
}

/** The name of a member that outlasts the job. */
export function keptMember(dd: Dd | undefined): string | undefined {
  const named = dd && memberOf(dd);
  return named?.library.startsWith("&&") ? undefined : settled(named?.member);
}

export type Holding = "IBM's" | "cards" | "modules" | "programs" | "mapset" | "dbd" | "psb" | "source" | "other";

const IBM_LIBRARY = /(?:^|[.&])S(?:DFH|DSN|DFS|CEE|CSQ|IGY|EZA|ISP|EYU|IBM|ASM|ICE|EQA|ITP)\w{2,4}$|^SYS1\.|TCPPARMS?$/;
const CARDS =
  /(?:CNTL|CTL|CNTRL|CTRL|CONTROL|PARA?M|CARD(?=S|LIB)|(?:CTL|CNTL|DATA|DATE|SORT|LINK)CA?RD|SYSIN)S?(?:LIB)?\d*$/;
const BY_LAST_QUALIFIER: [RegExp, Holding][] = [
  [/(?:LOAD|LOD|OBJ|OBJECT|NCAL|MOD|PGM|DBRM)S?(?:LIB)?X?\d*$|^(?:LINK|RES|PSB|DBD|ACB)LIB$/, "modules"],
  [/^(?:COBOL|CBL|COB|PLI|PL1|ASM|ASSEMBLE?R?)(?:SRC|LIB)?$/, "programs"],
  [/^(?:BMS|MAPS?)(?:SRC|LIB)?$/, "mapset"],
  [/^DBD(?:SRC|SOR)?$/, "dbd"],
  [/^PSB(?:SRC|SOR)?$/, "psb"],
  [/(?:JCL|JOBS?|SOURCE|SRC)(?:LIB)?$/, "source"],
  [/^(?:CARD|LKED|LINK|PROCLIB)$/, "cards"],
  [/^(?:LIST|LISTING|LST|LOG|OUT|OUTPUT|REPORTS?|COPY|COPYLIB|CPY|MACLIB)$/, "other"],
];
const LONGEST_NAME = 100;

/** What a library's name says that it holds. A symbol or placeholder that stands for the name says as much. */
export function holdingOf(written: string): Holding | undefined {
  const library = written.slice(-LONGEST_NAME);
  if (IBM_LIBRARY.test(library)) return "IBM's";
  const qualifiers = library.split(".").map((qualifier) => qualifier.replace(/[^A-Z\d]/g, ""));
  const last = qualifiers.at(-1) ?? "";
  const plain = BY_LAST_QUALIFIER.find(([pattern]) => pattern.test(last))?.[1];
  // The first qualifier names the owner.
  return plain ?? ([last, ...qualifiers.slice(1)].some((qualifier) => CARDS.test(qualifier)) ? "cards" : undefined);
}
