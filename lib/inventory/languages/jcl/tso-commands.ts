import { hasProgram } from "@/lib/inventory/languages/load-modules";
import { hasPlaceholder } from "@/lib/inventory/languages/placeholders";
import { referToAnyMember } from "./control-cards";
import type { JobScan } from "./job-scan";
import { holdingOf } from "./libraries";
import { openCard } from "./step-inputs";
import type { Traced } from "./traced";

/** The commands of TSO, Db2, access method services, RACF, HSM and others that a batch session is given. */
const COMMANDS = new Set(
  `ABEND ADDGROUP ADDSD ADDUSER AG ALLOC ALLOCATE ALTDSD ALTER ALTGROUP ALTLIB ALTUSER ALU ATTRIB AU BIND BLDINDEX BPXBATCH
  CANCEL CO CONNECT CONSOLE CONSPROF DCLGEN DEF DEFINE DEL DELDSD DELETE DELGROUP DELUSER DSN EDIT END EXECUTIL EXPORT
  FREE FTP HBACKDS HDELETE HELP HLIST HMIGRATE HRECALL HRECOVER HSEND HSENDCMD IF IMPORT ISPEXEC LD LG LINK LISTA LISTALC
  LISTBC LISTC LISTCAT LISTDS LISTDSD LISTGRP LISTUSER LOADGO LOGOFF LU MKDIR MOUNT NETSTAT OCOPY OGET OGETX OMVS OPUT
  OPUTX OSHELL OUTPUT PE PERMIT PING PRINT PRINTDS PROF PROFILE RACDCERT RALT RALTER RDEF RDEFINE RDEL RDELETE REBIND
  RECEIVE REMOVE REN RENAME REPRO RL RLIST RMM SE SEARCH SEND SET SETR SETROPTS SMCOPY SPUFI SR ST STATUS TERMINAL TIME
  TRANSMIT TSOLIB UNMOUNT VERIFY WHEN XMIT`.split(/\s+/),
);
/** A comment need not be closed, and the mark that continues its command may follow it. */
const COMMENT = /\/\*.*?(?:\*\/|(?=[-+] {0,80}$)|$)/gm;
const CONTINUED = /[-+] {0,80}\n/g;
const VERB = /^\s*([^\s(']+)/d;
const SCHEDULER_STATEMENT = /^%%(?:SET|IF|THEN|ELSE|ENDIF|GOTO|LABEL|GLOBAL|RANGE|RESOLVE|LIBSYM|INCLIB)$/;
const RUN_PROGRAM = /[\s,)]PROG(?:R|RA|RAM)? {0,80}\(([^()]{0,200})\)/d;
const DATA_SET = /^\s*[A-Z]+\s*('[^']{1,200}'|[^\s']{1,200})/d;
const MEMBER = /\(([^()]*)\)'?$/d;
const ISPF_PROGRAM = /\sPGM {0,80}\(([^()]{0,200})\)/d;
const ISPF_COMMAND = /\sCMD {0,80}\(((?:[^()]|\([^()]{0,200}\)){1,400})/d;
const CLIST = /^ *(?:PROC +\d|CONTROL +[A-Z])/im;

const blanks = ({ length }: string): string => " ".repeat(length);

/** Reads the commands of one batch session. */
export class TsoSession {
  /** `hasExecs`: the step has a library in which a word that is no command is looked up. */
  constructor(
    private readonly job: JobScan,
    private hasExecs: boolean,
  ) {}

  read(statements: Traced): void {
    const joined = statements.reworded(statements.text.replace(COMMENT, blanks).replace(CONTINUED, blanks));
    let start = 0;
    for (const { length } of joined.text.split("\n")) {
      this.command(joined.slice(start, start + length), false);
      start += length + 1;
    }
  }

  private command(command: Traced, started: boolean): void {
    const { job } = this;
    const verb = command.pick(VERB);
    const word = verb?.text ?? "";
    if (!verb || COMMANDS.has(word) || SCHEDULER_STATEMENT.test(word)) return;
    if (word === "RUN") {
      const program = command.pick(RUN_PROGRAM)?.bare();
      const rest = command.slice(command.text.indexOf(word) + word.length).bare();
      job.refer("program", program ?? (hasPlaceholder(rest.text.slice(0, 1)) ? rest.pick(VERB) : undefined));
    } else if (/^(?:CALL|EX|EXEC|SUB|SUBMIT)$/.test(word)) {
      const dataSet = command.pick(DATA_SET);
      const member = dataSet?.pick(MEMBER)?.bare();
      if (word.startsWith("SUB")) member && referToAnyMember(job, member);
      else if (!member) job.refer("program", dataSet?.bare(), { variable: true });
      else if (word !== "CALL" && holdingOf(dataSet?.bare().text.split("(")[0] ?? "") === "IBM's")
        job.refer("program", member, { ifDelivered: true });
      else if (word === "CALL") job.refer("program", member);
      else this.exec(member);
    } else if (word === "ISPSTART") {
      job.refer("program", command.pick(ISPF_PROGRAM)?.bare());
      const inner = started ? undefined : command.pick(ISPF_COMMAND);
      if (inner) this.command(inner, true);
    } else if (/^%[^%]/.test(word)) this.exec(verb.slice(1));
    else if (/^(?:[&<{]|%%|\$\{|@\w+@)/.test(word)) job.refer("program", verb);
    else if (!/^[A-Z#$@][\w#$@]{0,7}$/.test(word) || command.text.trimStart()[word.length] === "(") return;
    else if (this.hasExecs || started) this.exec(verb);
    else job.refer("program", verb, { ifDelivered: true });
  }

  exec(name: Traced): void {
    const { job } = this;
    // The lines that follow may be the exec's input.
    this.hasExecs = false;
    const clist = !hasProgram(job.scan, name.text) && openCard(job.scan, name.text)?.parsed(isClist);
    job.refer(clist ? "control-card" : "program", name);
    // A CLIST is listed as other text, and what it runs is not followed.
    if (clist) job.scan.whole = false;
  }
}

function isClist(text: string): boolean {
  return CLIST.test(text.slice(0, 8000));
}
