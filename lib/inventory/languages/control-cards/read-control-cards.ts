import { BlockComments } from "@/lib/inventory/languages/block-comments";
import type { Reader, Sign } from "@/lib/inventory/languages/reader";
import {
  ALIEN,
  HINT,
  PLAIN,
  POSSIBLE,
  SKIPPED,
  sign,
  TELLING,
  UNKNOWN,
  weightOf,
} from "@/lib/inventory/languages/reader";

const NAME = "[A-Z#$@&][\\w#$@&]{0,8}";
/** Two qualifiers or more. A sample's first is often a placeholder. */
const DATA_SET = "[A-Z#$@&%<][\\w#$@&%<>-]*(?:\\.+[\\w#$@&%<>*-]+)+";
const GOES_ON = "[-+]$";

const IDCAMS = [
  "DEF(?:INE)? +(?:CLUSTER|CL|GDG|GENERATIONDATAGROUP|AIX|ALTERNATEINDEX|PATH|NONVSAM|NVSAM|ALIAS|USERCATALOG|UCAT) *(?:\\(|-$)",
  "(?:REPRO|BLDINDEX|BIX|PRINT) +(?:INFILE|IFILE|INDATASET|IDS|OUTFILE|OFILE|OUTDATASET|ODS) *\\(",
  "LISTC(?:AT)? +(?:ALL +)?(?:ENT(?:RIES|RY)?|LEVEL|LVL|CAT(?:ALOG)?) *\\(",
  "VERIFY +(?:FILE|DATASET|DS) *\\(",
  "IF +(?:MAX|LAST)CC *(?:[=<>^¬]|(?:EQ|NE|GT|GE|LT|LE) )",
  `DEL(?:ETE)? +\\(?${DATA_SET}\\)? +(?:CLUSTER|CL|PURGE|NONVSAM|GDG|AIX|ALTERNATEINDEX|PATH|SCRATCH)\\b`,
];
const SORT = [
  "(?:SORT|MERGE|SUM) +(?:FIELDS|FORMAT)=",
  "(?:INREC|OUTREC) +(?:FIELDS|BUILD|OVERLAY|IFTHEN|FINDREP|PARSE)=",
  "(?:INCLUDE|OMIT) +COND=",
  "OUTFIL +(?:[A-Z]+\\d?=|REMOVECC,|SAVE,)",
  "JOINKEYS +(?:FILES?|F1|F2)=",
  "OPTION +COPY(?:$|,)",
  "(?:COPY|SORT|SELECT|SPLICE|COUNT|DISPLAY|OCCUR|STATS) +FROM\\(\\w+\\)",
];
const DATA_SET_UTILITIES = [
  `(?:${NAME} +)?(?:COPY|COPYMOD|COPYGRP|COPYGROUP|C) +(?:OUTDD|INDD|O|I)=`,
  "(?:SELECT|EXCLUDE|S) +(?:MEMBER|M)=[(A-Z#$@]",
  "(?:GENERATE|PUNCH|PRINT) +(?:MAXFLDS|MAXNAME|MAXLITS|TYPORG)=",
  "(?:DUMP|RESTORE|COPY) +(?:DATASET|DS) *\\( *INC",
];
const BINDER = [`NAME +${NAME} *\\(R\\)`, `INCLUDE +${NAME}\\(${NAME}(?:,${NAME})*\\)(?:$|[ ,])`, "SETCODE +AC\\("];
const DB2 = [
  "DSN +S(?:YS(?:TEM)?)? *\\(",
  "(?:BIND|REBIND|FREE) +(?:PLAN|PACKAGE) *\\(",
  "RUN +PROG(?:RAM)? *\\(",
  "DCLGEN +TABLE *\\(",
  "-(?:START|STA|STOP|STO|DISPLAY|DIS|TERM) +(?:DATABASE|DB|UTILITY|UTIL|THREAD|PROCEDURE) *\\(",
  `(?:REORG|RUNSTATS|COPY|RECOVER|QUIESCE|UNLOAD|(?:CHECK|UNLOAD) +DATA|MODIFY +RECOVERY) +TABLESPACE +(?:LIST +\\w|${DATA_SET})`,
  "(?:REBUILD|CHECK|REORG|RUNSTATS) +INDEX *\\( *ALL *\\)",
  "LOAD +(?:DATA +)?(?:(?:REPLACE|RESUME +\\w+) +)?(?:INDDN\\b|LOG +(?:NO|YES)\\b)",
  "LISTDEF +\\w+ +INCLUDE ",
];

const COMMANDS: Sign[] = [
  sign(PLAIN, ...IDCAMS, ...SORT, ...DATA_SET_UTILITIES, ...BINDER, ...DB2),
  sign(
    TELLING,
    "SET +(?:MAX|LAST)CC *= *\\d+$",
    `DEL(?:ETE)? +\\(?${DATA_SET}\\)?(?:$| +${GOES_ON})`,
    `(?:REPRO|LISTCAT|BLDINDEX|DEFINE) +${GOES_ON}`,
    "ALLOC(?:ATE)? +(?:F|FI|FILE|DD|DDNAME|DA|DS|DSN|DSNAME|DATASET) *\\(",
    "ISPSTART +(?:CMD|PGM) *\\(",
    "MODE +[AR]MODE\\(",
    "REFORMAT +FIELDS=",
  ),
];

/** What a program's own cards, and the further lines of a command, look like. Settings in lower case are not z/OS's. */
const KEYWORDS = /^(?:[A-Z][A-Z\d]* +)?\(? *[A-Z#$@][A-Z\d#$@_-]*(?:=| ?\()[^;]*$/;
/** These are assembler too, so they count only after a command. */
const FOLLOWERS = /^(?:END$|(?:ENTRY|ALIAS|ORDER|NAME) +\S+$|INTO +TABLE |.*[-+,]$)/i;
/** A CLIST gives the same commands as a card, and Oracle's loader has LOAD too. */
const OTHERS =
  /^(?:\/\/|PROC +\d|CONTROL +[A-Z]|(?:SET|IF) +&|WRITE |INFILE +['*"]|(?:APPEND|INSERT|TRUNCATE)(?:$| +INTO)|FIELDS +TERMINATED )/i;

export function readControlCards(): Reader<"control-card"> {
  const comments = new BlockComments(false);
  let begun = false;
  return {
    read(line: string): number {
      if (!comments.inside && (line[0] === "*" || (begun && /^ *--|^\/\*$/.test(line)))) return SKIPPED;
      const text = comments.code(line);
      if (text === "") return SKIPPED;
      if (OTHERS.test(text)) return ALIEN;
      const weight = weightOf(text, COMMANDS);
      begun ||= weight > 0;
      if (weight > 0) return weight;
      if (KEYWORDS.test(text)) return begun ? HINT : POSSIBLE;
      if (begun) return FOLLOWERS.test(text) ? HINT : UNKNOWN;
      return /[a-z;]/.test(text) ? ALIEN : UNKNOWN;
    },
    content: () => "control-card",
  };
}
