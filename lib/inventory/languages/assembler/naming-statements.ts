/** The statements of assembler that name programs, copybooks, mapsets and transactions. */

import { namingOptions } from "@/lib/inventory/languages/cics-commands";
import { lineFinder, type MacroStatements } from "@/lib/inventory/languages/macro-statements";
import type { Operand } from "@/lib/inventory/languages/statements";
import type { Kind } from "@/lib/inventory/references/reference";
import type { Naming } from "./source";

type Namer = (statement: MacroStatements) => Naming[];

const positional = (statement: MacroStatements): Operand[] =>
  statement.operands().filter(({ keyword }) => keyword === "");

const named =
  (kind: Kind, as: Naming["as"]) =>
  ({ value, line }: Operand): Naming => ({ kind, name: value, line, as });

/** Every operand is a name. */
const list =
  (as: Naming["as"]): Namer =>
  (statement) =>
    positional(statement).map(named("program", as));

/** A register holds an address, which a V-constant or a LOAD has named. */
const first =
  (kind: Kind, as: Naming["as"]): Namer =>
  (statement) =>
    positional(statement)
      .slice(0, 1)
      .filter(({ value }) => !value.startsWith("("))
      .map(named(kind, as));

const byKeyword =
  (ways: Record<string, Naming["as"]>): Namer =>
  (statement) =>
    statement
      .operands()
      .flatMap((operand) =>
        Object.hasOwn(ways, operand.keyword) ? named("program", ways[operand.keyword] ?? "name")(operand) : [],
      );

const section: Namer = ({ label, line }) => [{ kind: "program", name: label, line, as: "definition" }];

/** BMS makes a mapset, and a copybook for the programs that use it. */
const mapset: Namer = ({ label, line }) =>
  (["mapset", "copybook"] as const).map((kind) => ({ kind, name: label, line, as: "definition" }));

export interface Command {
  /** CICS, SQL or DLI, the verb, and the word after it. */
  words: string[];
  options: Map<string, { value: string; line: number }>;
}

export function commandOf(statement: MacroStatements): Command {
  const pieces = statement.pieces();
  const text = pieces.map((piece) => piece.text).join("");
  const lineAt = lineFinder(pieces);
  const command: Command = { words: [], options: new Map() };
  for (let at = 0; at < text.length; at++) {
    const word = /[\w#$@&]/.test(text.charAt(at));
    if (!word) continue;
    const start = at;
    while (at < text.length && /[\w#$@&]/.test(text.charAt(at))) at++;
    const name = text.slice(start, at);
    command.words.push(name);
    let open = at;
    while (text[open] === " ") open++;
    if (text[open] !== "(") continue;
    at = open;
    for (let depth = 0; at < text.length; at++) {
      depth += Number(text[at] === "(") - Number(text[at] === ")");
      if (depth === 0) break;
    }
    if (!command.options.has(name))
      command.options.set(name, { value: text.slice(open + 1, at).trim(), line: lineAt(open) });
  }
  return command;
}

function exec(statement: MacroStatements): Naming[] {
  const { words, options } = commandOf(statement);
  const [product = "", verb = "", member = ""] = words;
  if (/^SQL(?:IMS)?$/.test(product))
    return verb === "INCLUDE" ? [{ kind: "copybook", name: member, line: statement.line, as: "name" }] : [];
  const psb = product === "DLI" && /^SCH(?:D|EDULE)$/.test(verb) ? options.get("PSB") : undefined;
  // `PSB(NAME)` names it, and `PSB((FIELD))` is a field.
  if (psb)
    return [
      {
        kind: "psb",
        name: psb.value.replace(/[()]/g, ""),
        line: psb.line,
        as: psb.value[0] === "(" ? "field" : "name",
      },
    ];
  if (product !== "CICS") return [];
  return namingOptions(verb, (option) => options.has(option)).flatMap(([option, kind]) => {
    const given = options.get(option);
    // EIBTRNID is the transaction that is running.
    if (!given || given.value === "EIBTRNID") return [];
    const map = kind === "mapset" ? options.get("MAP")?.value : undefined;
    return { kind, name: given.value, line: given.line, as: "field", loaded: verb === "LOAD", map };
  });
}

const loads = byKeyword({ EP: "name", EPLOC: "field", DE: "field" });
const fetches = byKeyword({ NAME: "name", NAMEADDR: "field" });

/** By operation. */
export const NAMERS: ReadonlyMap<string, Namer> = new Map([
  ["COPY", first("copybook", "name")],
  ["CSECT", section],
  ["RSECT", section],
  ["START", section],
  ["DFHEIENT", section],
  ["CEEENTRY", section],
  ["EDCPRLG", section],
  ["IKJPARM", section],
  ["DFHMSD", mapset],
  ["ENTRY", list("definition")],
  ["IDENTIFY", byKeyword({ EP: "definition" })],
  ["EXTRN", list("external")],
  ["WXTRN", list("weak")],
  ["CALL", first("program", "external")],
  ["CEEPCALL", first("program", "external")],
  ["CDLOAD", first("program", "name")],
  ["CEEFETCH", fetches],
  ["CEELOAD", fetches],
  ["DFHPC", byKeyword({ PROGRAM: "name" })],
  ["EXEC", exec],
  ...["LINK", "LINKX", "LOAD", "XCTL", "XCTLX", "ATTACH", "ATTACHX"].map((name): [string, Namer] => [name, loads]),
]);

const V_CONSTANT = /^(?:\d{0,9}|\([^()]{0,99}\))V(?:D|L\d)?\((.*)\)$/;
const V_LITERAL = /(?:^|[(,])=\d{0,9}V(?:D|L\d)?\(([^()]*)\)/;

/** The external names in a DC's constants, or in another statement's literals. */
export function vConstants(statement: MacroStatements, as: Naming["as"]): Naming[] {
  const pattern = statement.operation === "DC" ? V_CONSTANT : V_LITERAL;
  return statement.operands().flatMap(({ value, line }) => {
    const names = value.includes("'") ? undefined : pattern.exec(value)?.[1];
    return names?.split(",").map((name): Naming => ({ kind: "program", name, line, as })) ?? [];
  });
}
