/** What the macros of a DBD, a PSB and the system definition name. */

import type { Naming } from "@/lib/inventory/languages/assembler/source";
import { sublist } from "@/lib/inventory/languages/macro-statements";
import type { Operand } from "@/lib/inventory/languages/statements";
import type { Kind } from "@/lib/inventory/references/reference";

/** A member with one of these is for IMS. */
export const IMS_OPENERS = /^(?:DBD|PCB|PSBGEN|SEGM|SENSEG|LCHILD|APPLCTN|TRANSACT|DATABASE|IMSCTRL)$/;

/** Its other macros have names that any shop may give its own, so they count only in such a member. */
export const IMS_MACROS: ReadonlySet<string> = new Set(
  `AREA DATASET DBDGEN FIELD FINISH XDFLD SENFLD VIRFLD BUFPOOLS COMM CONFIG CTLUNIT FPCTRL IDLIST IMSCTF IMSGEN LINE LINEGRP
  MSGQUEUE MSLINK MSNAME MSPLINK NAME POOL RTCODE SECURITY STATION SUBPOOL TERMINAL TYPE VTAMPOOL`.split(/\s+/),
);

/** `(A,B)` and `((A,B),(C,D))` as lists of lists. */
const groups = (value: string): string[][] => (value.startsWith("((") ? sublist(value) : [value]).map(sublist);
const firstItem = (value: string): string[] => sublist(value).slice(0, 1);
/** A segment in another database is given as its name, an option, and the database's. */
const thirds = (lists: string[][]): string[] => lists.map((items) => items[2] ?? "");

/** `earlier` are the namings of the statements before. */
export function imsNamings(operation: string, operands: Operand[], earlier: Naming[]): Naming[] {
  const namings: Naming[] = [];
  const given = (keyword: string): Operand | undefined => operands.find((operand) => operand.keyword === keyword);
  function take(
    keyword: string,
    kind: Kind,
    names: (value: string) => string[] = sublist,
    as: Naming["as"] = "name",
  ): void {
    const operand = given(keyword);
    if (operand) for (const name of names(operand.value)) namings.push({ kind, name, line: operand.line, as });
  }

  if (operation === "DBD") {
    take("NAME", "dbd", sublist, "definition");
    take("RMNAME", "program", firstItem);
  } else if (operation === "SEGM") {
    take("PARENT", "dbd", (value) => thirds(sublist(value).slice(1).map(sublist)));
    take("SOURCE", "dbd", (value) => thirds(groups(value)));
    take("COMPRTN", "program", firstItem);
  } else if (operation === "LCHILD")
    take("NAME", "dbd", (value) => groups(value).flatMap((items) => sublist(items[1])));
  else if (operation === "XDFLD") take("EXTRTN", "program");
  else if (operation === "PSBGEN") take("PSBNAME", "psb", sublist, "definition");
  else if (operation === "DATABASE") take("DBD", "dbd");
  else if (operation === "PCB") {
    take("DBDNAME", "dbd");
    // In a terminal's PCB, NAME is a transaction.
    if (/^(?:DB|GSAM)$/.test((given("TYPE") ?? given(""))?.value ?? "")) take("NAME", "dbd");
    take("PROCSEQ", "dbd");
    take("PROCSEQD", "dbd");
  } else if (operation === "APPLCTN") {
    // With SYSID it runs in another system.
    const remote = given("SYSID") !== undefined;
    // A message program has its PSB's name. A batch program's is in its job, and Java's is a class.
    const elsewhere = remote || given("LANG")?.value === "JAVA" || sublist(given("PGMTYPE")?.value).includes("BATCH");
    take("PSB", "psb", sublist, remote ? "optional" : "name");
    for (const keyword of ["PSB", "GPSB"]) take(keyword, "program", sublist, elsewhere ? "optional" : "name");
  } else if (operation === "TRANSACT") {
    const program = earlier.at(-1);
    const code = given("CODE");
    if (program?.kind === "program" && code)
      for (const transaction of sublist(code.value)) namings.push({ ...program, line: code.line, transaction });
  }
  return namings;
}
