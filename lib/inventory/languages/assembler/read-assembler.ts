import { ANY, macroReader, NO_OPERANDS, operations } from "@/lib/inventory/languages/macro-reader";
import { HINT, OPENING, PLAIN, POSSIBLE, type Reader, TELLING, UNKNOWN } from "@/lib/inventory/languages/reader";

const REGISTER = "(?:R?\\d\\d?|R[A-F]|&\\w+)";
const REGISTER_FIRST = new RegExp(`^${REGISTER},\\S`, "i");

const OPERATIONS = new Map(
  operations(
    "assembler",
    [OPENING, "CSECT RSECT DSECT", NO_OPERANDS],
    [PLAIN, "MACRO", /^(?:$|,)/],
    [PLAIN, "DFHEIENT CEEENTRY", /^(?:$|,|\S+=)/],
    [PLAIN, "USING", /^[^\s,]+,[\w@#$&]+(?:[, +]|$)/],
    [PLAIN, "AMODE RMODE", /^(?:24|31|64|ANY)/i],
    [PLAIN, "AIF", /^\(/],
    [PLAIN, "GBLA GBLB GBLC LCLA LCLB LCLC", /^&/],
    [TELLING, "SETA SETB SETC MNOTE", /^[\d&'(*A-Z]/],
    [TELLING, "AGO", /^[.(]/],
    [TELLING, "MEND MEXIT ANOP LTORG", NO_OPERANDS],
    [TELLING, "DC DS", /^(?:\d*|\(\S+\))(?:[ABCDEFHPSVXYZ]|AD|FD|C[AEU])(?:L\.?\d+|L\(\S+\)|L&\S+)?(?:['(, ]|$)/i],
    [TELLING, "EQU", /^(?:\*|[XCB]'|\d+(?:[, ]|$)|[A-Z@#$][\w@#$]*(?:[-+*,]\S+)?(?: |$))/i],
    [
      TELLING,
      "L LA LR LH LM LG LGR LHI LTR LAY LARL ST STM STH STC STG STMG SR AR AH AHI SH CR CH IC ICM STCM BAL BALR BAS BASR BRAS BCT BCTR CVB CVD SLL SRL SLR XR NR EX",
      REGISTER_FIRST,
    ],
    [TELLING, "MVC MVI CLC CLI XC OC NC OI NI TM ZAP AP CP PACK UNPK ED TR TRT", /^[^\s,]+,\S/],
    [TELLING, "BR", new RegExp(`^${REGISTER}(?: |$)`, "i")],
    [
      HINT,
      "B BE BNE BZ BNZ BH BL BNH BNL BO BNO BM BP J JE JNE JZ JNZ JH JL JO JNO",
      /^[A-Z@#$*][\w@#$+-]*(?:$| {2})/i,
    ],
    [HINT, "DROP ORG CNOP EXTRN YREGS DFHREGS", ANY],
    [HINT, "START", /^(?:$|\d|X')/],
    [POSSIBLE, "EXEC", /^(?:CICS|SQL|DLI)\b/i],
  ),
);

/** Any name may be a macro's, so only the operands set a call of one apart from a sentence. */
function macroCall(operation: string, operands: string): number {
  const shaped = /^(?:[('&]|[^\s,=]+[,=]\S)/.test(operands) || (!operands.includes(" ") && !/[a-z]/.test(operation));
  return shaped ? POSSIBLE : UNKNOWN;
}

export const readAssembler = (): Reader<"assembler"> => macroReader(OPERATIONS, "assembler", macroCall);
