import { isIbmMacro } from "./ibm-macros";
import type { Kind, Named } from "./reference";

/** A test for names. In a pattern `*` stands for any characters and `?` for one. */
export function nameMatcher(patterns: string[]): (name: string) => boolean {
  const wanted = patterns.map((pattern) => pattern.trim().toUpperCase()).filter(Boolean);
  return (name) => wanted.some((pattern) => matches(name, pattern));
}

/** Goes back only to the last star, so no pattern takes long. */
function matches(name: string, pattern: string): boolean {
  let star = -1;
  let resume = 0;
  let place = 0;
  for (let at = 0; at < name.length; ) {
    if (pattern[place] === "*") [star, resume] = [++place, at];
    else if (pattern[place] === "?" || pattern[place] === name[at]) [at, place] = [at + 1, place + 1];
    else if (star < 0) return false;
    else [place, at] = [star, ++resume];
  }
  return /^\**$/.test(pattern.slice(place));
}

/** By IBM's component prefixes where an application would hardly use one, and by whole names otherwise. */
const IBM: Record<Kind, string> = {
  copybook: "DFH* CMQ* SQLCA SQLDA SQLIMSCA SQLIMSDA DLIUIB DLIAIB CEEIGZ* IGZ* DSNREXX EZACO*",
  program: `DFH* DFS* DSN* CEE* IGZ* IGY* ILBO* IEB* IKJ* IEFBR14 IEHLIST IEHMOVE IEHPROGM IEHINITT IEWL IEWBLINK IEWBLOAD IEWBLDGO
    IRXJCL IRXEXEC IRXINIT IRXEXCOM IRRADU00 IRRDBU00 IRRUT100 IRRUT200 IRRUT400 ISPLINK ISPEXEC ISPSTART ISRSUPC ISRLEMX ICEMAN
    ICETOOL ICEGENER ICHDSM00 ICKDSF IDCAMS IFASMFDP IFASMFDL ADRDSSU AMASPZAP AMBLIST AMATERSE TRSMAIN ASMA90 IEV90 IBMZPLI HEWL
    HEWLKED LINKEDIT LOADER BPX* CSQ* CSNB* CSND* EZA* GIMSMP EQAUEDAT FMNMAIN FILEMGR EQQ* HWTH* HWTJ* SRRCMIT SRRBACK
    SORT SORTD IERRCO00 FTP SDSF ISFAFD CBLTDLI AIBTDLI AERTDLI PLITDLI ASMTDLI MQBACK MQBEGIN MQBUFMH MQCB MQCLOSE MQCMIT MQCONN
    MQCONNX MQCRTMH MQCTL MQDISC MQDLTMH MQDLTMP MQGET MQINQ MQINQMP MQMHBUF MQOPEN MQPUT MQPUT1 MQSET MQSETMP MQSTAT MQSUB MQSUBRQ`,
  procedure:
    "DFH* DFS* DSN* IGYW* CEEW* ELAXF* ASMAC* HLASMC* IBMZC* EDCC* DLIBATCH DBBBATCH IMSBATCH DBDGEN PSBGEN ACBGEN MFSUTL SORT SORTD",
  include: "",
  mapset: "DFH*",
  dbd: "",
  psb: "DFH* DFS*",
  macro: "",
  "control-card": "",
  transaction: "",
};

const MATCHERS = new Map(Object.entries(IBM).map(([kind, patterns]) => [kind, nameMatcher(patterns.split(/\s+/))]));

export function isSuppliedByIbm({ kind, name }: Named): boolean {
  if (kind === "macro") return isIbmMacro(name);
  return MATCHERS.get(kind)?.(name) ?? false;
}
