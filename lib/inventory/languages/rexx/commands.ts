import { SUPPLIED_COMMANDS } from "./supplied-routines";
import { hasGap } from "./wording";

/** A word of a wording that names something to run. If it has a gap, filling that may make it another. */
export interface Target {
  word: string;
  /** It is an exec or a program for sure, and not perhaps a command of some product. */
  sure: boolean;
  /** The member that has it could be a CLIST. */
  exec?: boolean;
}

export const LINKS = /^(?:LINK|ATTACH|ATTCH)(?:MVS|PGM)?$/;
/** The environments whose commands can start an exec or a program. */
export const RUNS = /^(?:TSO|MVS|ISPEXEC|ISREDIT)$/;

const DEEPEST = 5;

function firstWord(command: string): [word: string, rest: string] {
  const text = command.trimStart();
  const end = text.search(/[ ()']|$/);
  return [text.slice(0, end), text.slice(end)];
}

/** Where the operand of a keyword starts, in the text that follows it. */
function operand(command: string, keyword: RegExp): string | undefined {
  const found = keyword.exec(command);
  return found ? command.slice(found.index + found[0].length) : undefined;
}

/** For `'LIB(MEMBER)'`, `LIB(MEMBER)`, `*(MEMBER)` and `(MEMBER)`. */
function memberOf(operands: string, exec: boolean): Target | undefined {
  const [dataSet = ""] = operands.trimStart().split(" ", 1);
  const word = /\(([^()]*)\)/.exec(dataSet)?.[1] ?? (hasGap(dataSet) ? dataSet.replaceAll("'", "") : "");
  return word ? { word, sure: true, exec } : undefined;
}

function selected(operands: string, depth: number): Target | undefined {
  const program = operand(operands, /(?:^|[ )])PGM ?\(/);
  const command = operand(operands, /(?:^|[ )])CMD ?\(/);
  if (program !== undefined && program.length > (command?.length ?? -1))
    return { word: firstWord(program)[0], sure: true };
  if (command !== undefined) return targetOf(command, true, depth + 1);
  const [word] = firstWord(operands);
  return hasGap(word) ? { word, sure: true } : undefined;
}

function initialMacro(operands: string): Target | undefined {
  const macro = operand(operands, /[ )]MACRO ?\(!?/);
  if (macro !== undefined) return { word: firstWord(macro)[0], sure: true, exec: true };
  // A variable may hold the whole operand.
  const word = operands.split(" ").find((each) => hasGap(each) && !/[()']/.test(each));
  return word ? { word, sure: false } : undefined;
}

/** Db2's RUN subcommand, which is stacked for the DSN command. */
export function runBy(subcommand: string): Target | undefined {
  const program = /^ *RUN /.test(subcommand) ? operand(subcommand, / PROG(?:RAM)? ?\(/) : undefined;
  return program === undefined ? undefined : { word: firstWord(program)[0], sure: true };
}

/** What a TSO or ISPF command in upper case runs. `sure` says that it cannot be a service or a subcommand. */
export function targetOf(command: string, sure = false, depth = 0): Target | undefined {
  const [verb, operands] = firstWord(command);
  if (depth > DEEPEST) return undefined;
  if (verb.startsWith("%")) return { word: verb.slice(1), sure: true, exec: true };
  if (verb === "CALL") return memberOf(operands, false);
  if (verb === "EXEC" || verb === "EX") return memberOf(operands, true);
  if (verb === "SELECT" || verb === "ISPSTART") return selected(operands, depth);
  if (verb === "TSOEXEC") return targetOf(operands, sure, depth + 1);
  if (verb === "ISPEXEC" || verb === "ISREDIT") return targetOf(operands, false, depth + 1);
  if (verb === "RUN") return runBy(command);
  if (/^(?:EDIT|VIEW|EDIF|VIIF)$/.test(verb)) return initialMacro(operands);
  // The editor's DEFINE says that a name is a macro's.
  const [name, rest] = firstWord(operands);
  if (/^DEF(?:INE)?$/.test(verb) && /^ +(?:MACRO|CMD|PGM)\b/.test(rest)) return { word: name, sure: true, exec: true };
  return SUPPLIED_COMMANDS.has(verb) ? undefined : { word: verb, sure, exec: true };
}

/** What a command to LINKMVS and its like runs. */
export function linkedBy(command: string): Target {
  const [word] = firstWord(command);
  return { word, sure: true };
}
