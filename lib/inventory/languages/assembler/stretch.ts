import type { MacroStatements } from "@/lib/inventory/languages/macro-statements";
import { isIbmMacro } from "@/lib/inventory/references/ibm-macros";
import type { Body } from "./source";

/** Three words with one blank between each. */
const WORDS = / {1,2}[A-Z]{1,30}[,.]? [A-Z]{1,30}\b/iy;

/**
 * The statements between two ends of macros or programs. Libraries hold notes too, as members and after a macro's or a
 * program's end, and any second word of those would pass for a macro.
 */
export class Stretch {
  instructions = 0;
  /** Lines that are no statement. */
  oddities = 0;
  /** It closes with END. */
  ended = false;
  private sentences = 0;
  private calls = 0;
  private readonly callsBefore: number;
  private readonly namingsBefore: number;

  constructor(
    private readonly open: Body,
    readonly after?: "END" | "MEND",
  ) {
    this.callsBefore = open.calls.length;
    this.namingsBefore = open.namings.length;
  }

  noteCall(statement: MacroStatements): void {
    if (statement.goesOnWith(WORDS) && !isIbmMacro(statement.operation)) this.sentences++;
    else this.calls++;
  }

  /** Drops what is not source, and says whether all that the assembler would read was understood. */
  close(): boolean {
    const { open, instructions, oddities, sentences, calls } = this;
    const doubts = oddities + sentences;
    const notes = doubts * 3 > instructions + calls && (doubts > 1 || instructions + calls === 0);
    const defines = open.namings.slice(this.namingsBefore).some(({ as }) => as === "definition");
    const trailing = this.after === "END" && !this.ended && !defines;
    if (!notes && !trailing) return oddities === 0;
    open.calls.length = this.callsBefore;
    open.namings.length = this.namingsBefore;
    return this.after !== undefined && !this.ended && !defines;
  }
}
