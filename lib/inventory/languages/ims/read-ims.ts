import { ANY, KEYWORDS, macroReader, NO_OPERANDS, operations } from "@/lib/inventory/languages/macro-reader";
import { HINT, OPENING, PLAIN, POSSIBLE, type Reader, TELLING } from "@/lib/inventory/languages/reader";

type ImsContent = "ims-dbd" | "ims-psb" | "ims-mfs" | "ims-transaction";

const OPERATIONS = new Map([
  ...operations<ImsContent>(
    "ims-dbd",
    [OPENING, "DBD", /^\S*(?:NAME|ACCESS)=/i],
    [PLAIN, "DBDGEN", NO_OPERANDS],
    [TELLING, "SEGM LCHILD XDFLD", KEYWORDS],
    [HINT, "DATASET AREA FIELD DFSMARSH DFSMAP DFSCASE", KEYWORDS],
    [POSSIBLE, "FINISH", NO_OPERANDS],
  ),
  ...operations<ImsContent>(
    "ims-psb",
    [OPENING, "PCB", /^(?:\S*(?:TYPE|DBDNAME)=|(?:DB|TP|GSAM),)/i],
    [OPENING, "PSBGEN", KEYWORDS],
    [TELLING, "SENSEG SENFLD", KEYWORDS],
  ),
  ...operations<ImsContent>(
    "ims-mfs",
    [PLAIN, "DEV MSG", /^\S*(?:TYPE|SOR)=/i],
    [PLAIN, "DFLD MFLD", /^(?:['(]|\S*[A-Z]=|\w+$)/i],
    [TELLING, "FMT FMTEND MSGEND", NO_OPERANDS],
    [HINT, "DIV DPAGE LPAGE PPAGE", KEYWORDS],
    [POSSIBLE, "SEG DO ENDDO EQU ALPHA STACK UNSTACK", ANY],
  ),
  ...operations<ImsContent>(
    "ims-transaction",
    [PLAIN, "APPLCTN", /^\S*(?:PSB|PGMTYPE)=/i],
    [PLAIN, "TRANSACT", /^\S*CODE=/i],
    [TELLING, "DATABASE", /^\S*(?:DBD|ACCESS)=/i],
    [HINT, "RTCODE IMSCTRL IMSCTF IMSGEN", KEYWORDS],
  ),
]);

export const readIms = (): Reader<ImsContent> => macroReader(OPERATIONS, "ims-dbd");
