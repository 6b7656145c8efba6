import { controlColumns } from "@/lib/inventory/languages/control-columns";
import { moduleKind } from "@/lib/inventory/languages/load-modules";
import { hasPlaceholder } from "@/lib/inventory/languages/placeholders";
import type { Kind } from "@/lib/inventory/references/reference";
import type { How, Scan } from "@/lib/inventory/references/scan";
import type { Attribute, CsdCommand } from "./csd-commands";
import { csdCommands } from "./csd-commands";

/** A name in CSD statements, and where it stands in their text. They come in the order of the commands. */
export interface CsdName {
  kind: Kind;
  name: string;
  start: number;
  /** Absent if the statements define the name. */
  how?: How;
}

/** DFHCSDUP takes any start of a keyword that is not another's. The capitals are the least that is taken here. */
const KEYWORDS = new Map(
  "PROGram TRANsaction TRANSId MAPset REMOTESystem JVM JVMClass JVMServer ALIas BRExit URM CONVerter EXITpgm PLANExitname LERUNopts"
    .split(" ")
    .flatMap((written) => {
      const keyword = written.toUpperCase();
      const least = written.replace(/[a-z]+$/, "").length;
      return Array.from({ length: keyword.length - least + 1 }, (_, more) => [keyword.slice(0, least + more), keyword]);
    }) as [string, string][],
);

const NAMING: Record<string, Kind> = {
  PROGRAM: "program",
  BREXIT: "program",
  URM: "program",
  CONVERTER: "program",
  EXITPGM: "program",
  PLANEXITNAME: "program",
  LERUNOPTS: "program",
  TRANSACTION: "transaction",
  TRANSID: "transaction",
};

const keywordOf = ({ keyword }: Attribute): string => KEYWORDS.get(keyword) ?? "";
const nameOf = ({ value }: Attribute): string => value.replace(/\*\n|\s/g, "");

/** It runs in another region, or is a Java class. */
function needsNoSource({ attributes }: CsdCommand): boolean {
  return attributes.some((attribute) => {
    const keyword = keywordOf(attribute);
    if (keyword === "JVM") return nameOf(attribute).startsWith("Y");
    return (keyword === "REMOTESYSTEM" || keyword === "JVMCLASS") && nameOf(attribute) !== "";
  });
}

/** What DFHCSDUP's commands define and name. `text` is in upper case, without sequence numbers. */
export function* csdNames(text: string, scan: Scan): Generator<CsdName> {
  const local = new Set<string>();
  const elsewhere: CsdName[] = [];
  for (const command of csdCommands(text)) {
    const { resource, attributes } = command;
    const type = keywordOf(resource);
    const own = nameOf(resource);
    const { start } = resource;
    const sourceless = needsNoSource(command);
    const how = (name: string, ifDelivered = sourceless): How => ({
      variable: hasPlaceholder(name),
      ifDelivered: ifDelivered || undefined,
    });

    if (command.defines && type === "TRANSACTION") yield { kind: "transaction", name: own, start };
    else if (command.defines && type === "MAPSET") yield { kind: "mapset", name: own, start, how: how(own) };
    else if (command.defines && type === "PROGRAM") {
      const delivered = moduleKind(scan, own);
      if (!sourceless) local.add(own);
      if (sourceless && !delivered) elsewhere.push({ kind: "program", name: own, start });
      else if (!delivered) yield { kind: "program", name: own, start, how: { ...how(own), orMapset: true } };
      else yield { kind: delivered === "mapset" ? "mapset" : "program", name: own, start, how: how(own) };
    }

    for (const attribute of attributes) {
      const keyword = keywordOf(attribute);
      const kind = NAMING[keyword];
      if (!kind && keyword !== "ALIAS") continue;
      const name = nameOf(attribute);
      const { start } = attribute;
      if (!kind) yield { kind: "transaction", name, start };
      // Db2 entries take patterns of transactions, and a service can say that it has no program.
      else if (/[*+]/.test(name) || (keyword === "URM" && /^NO(?:NE)?$/.test(name))) continue;
      else if (type === "TRANSACTION" && keyword === "PROGRAM")
        yield { kind, name, start, how: Object.assign(how(name), { transaction: own, via: `transaction ${own}` }) };
      // A program's TRANSID only names the mirror that runs it in another region.
      else yield { kind, name, start, how: how(name, sourceless || type === "PROGRAM") };
    }
  }
  // The definition is all that there is of such a program, unless another group runs it here.
  for (const program of elsewhere) if (!local.has(program.name)) yield program;
}

export function scanCsd(written: string, scan: Scan): void {
  scan.roles = ["control-card"];
  const text = controlColumns(written);
  let line = 1;
  let lineEnd = text.indexOf("\n");
  for (const { kind, name, start, how } of csdNames(text, scan)) {
    for (; lineEnd >= 0 && lineEnd < start; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    if (how) scan.refer(kind, name, line, how);
    else scan.define(kind, name);
  }
}
