import { IMS_MACROS, IMS_OPENERS, imsNamings } from "@/lib/inventory/languages/ims/ims-statements";
import { MacroStatements } from "@/lib/inventory/languages/macro-statements";
import { INSTRUCTIONS } from "./instructions";
import { NAMERS, vConstants } from "./naming-statements";
import { Body, type MacroCall, type Naming, Source, SYMBOL } from "./source";
import { Stretch } from "./stretch";

/** The instructions that are looked at. All others are only counted. */
const NOTED = new Set(
  `MACRO MEND END AGO AGOB OPSYN ALIAS AINSERT SETA SETB SETC SETAF SETCF AREAD GBLC COPY CSECT RSECT START DSECT LOCTR
  ENTRY EXTRN WXTRN`.split(/\s+/),
);
const PASSED = new Set([...INSTRUCTIONS].filter((operation) => !NOTED.has(operation)));

const MAY_HOLD_V_CONSTANT = /V(?:D|L\d)?\(/gi;
const WITH_VARIABLE = /^[\w#$@.()+-]*&[\w#$@.()&+,-]+$/;
/** `B&COND` and `ST&SIZE` make instructions. */
const MAKES_AN_INSTRUCTION = /^[A-Z]{1,3}&/;
const LABEL = /^(?:$|\.?[A-Z#$@_][\w#$@]*$|[\w#$@]*&)/;
/** These take no ordinary label, so "This macro" and "Then copy" start none of them. */
const UNLABELLED = /^(?:MACRO|MEND|END|COPY|AGO)$/;
/** What stands around a program that is kept with its job or its update cards. */
const WRAPPING = /^(?:\/[/*]|\.\/|><|\x1a)/;
const BINDER = /^(?:NAME|INCLUDE|ENTRY|ALIAS|ORDER|MODE|SETCODE|SETSSI)$/;
/** AINSERT makes statements from text, which is not followed. */
const INSERTS_A_NAME = /\b(?:MACRO|COPY|CALL|LINKX?|LOAD|XCTLX?|ATTACHX?|EXTRN|EXEC)\b|V\(/;

/** Drops the variable operations that can only be instructions, and repeats, which would be worked out for every call. */
function settleOperations(body: Body): void {
  const seen = new Set<string>();
  const isInstruction = (value: string): boolean => INSTRUCTIONS.has(value.slice(1, -1));
  body.namings = body.namings.filter(({ kind, name }) => {
    if (kind !== "macro") return true;
    if (seen.has(name)) return false;
    seen.add(name);
    return body.globals.has(name) || !body.sets.get(name)?.every(isInstruction);
  });
}

class Parser {
  private readonly source = new Source();
  private readonly statement: MacroStatements;
  /** The macro definitions that have begun and not ended. */
  private readonly outer: Body[] = [];
  private body = this.source.open;
  private stretch = new Stretch(this.source.open);
  /** The instructions whose names OPSYN or a definition has given to macros. */
  private readonly removed = new Set<string>();
  private first = true;
  private expectsPrototype = false;
  /** After AGO, nothing is assembled until a sequence symbol. Documentation is often kept there. */
  private bypassed = false;
  /** A dummy section only maps storage, so its V-constants ask the binder for nothing. */
  private inDummySection = false;
  private forIms = false;
  private nextV = -1;

  constructor(private readonly text: string) {
    this.statement = new MacroStatements(text);
  }

  parse(): Source {
    const { statement, source } = this;
    while (statement.next()) {
      const { operation } = statement;
      const mayHoldV = this.reachesV();
      if (this.bypassed && !this.endsBypass()) continue;
      this.bypassed = false;
      if (this.expectsPrototype) this.beginMacro();
      else {
        if (PASSED.has(operation) && (this.removed.size === 0 || !this.removed.has(operation)))
          this.stretch.instructions++;
        else this.read(operation);
        if (mayHoldV) this.add(vConstants(statement, this.inDummySection ? "optional" : "external"));
      }
      source.lastLine = statement.line;
      this.first &&= operation === "ICTL";
    }
    this.endStretch();
    if (this.bypassed && !source.ended) source.whole = false;
    for (const body of source.bodies) settleOperations(body);
    return source;
  }

  private endsBypass(): boolean {
    const { statement } = this;
    const { label, operation } = statement;
    if (label !== "") return label[0] === "." && LABEL.test(label);
    return operation === "MEND" || (operation === "MACRO" && !statement.operands()[0]?.value);
  }

  private reachesV(): boolean {
    const { end } = this.statement;
    if (this.nextV >= end) return false;
    const reached = this.nextV >= 0;
    MAY_HOLD_V_CONSTANT.lastIndex = end;
    this.nextV = MAY_HOLD_V_CONSTANT.exec(this.text)?.index ?? this.text.length;
    // The first statement has not been searched.
    return reached || this.first;
  }

  private read(operation: string): void {
    const { statement, stretch } = this;
    const { label, line } = statement;
    if (label === "-INC" || label === "++INCLUDE") this.add([{ kind: "copybook", name: operation, line, as: "name" }]);
    else if (operation === "++INCLUDE") this.add(NAMERS.get("COPY")?.(statement));
    else if (WRAPPING.test(label) || (stretch.after === "END" && stretch.instructions === 0 && BINDER.test(operation)))
      return;
    else if (!LABEL.test(label) || (UNLABELLED.test(operation) && SYMBOL.test(label))) stretch.oddities++;
    else if (NOTED.has(operation)) {
      stretch.instructions++;
      this.readInstruction(operation, label);
    } else if (WITH_VARIABLE.test(operation)) {
      if (!MAKES_AN_INSTRUCTION.test(operation)) this.add([{ kind: "macro", name: operation, line, as: "name" }]);
    }
    // `:MAC` and `:ASM` say which is meant where a macro has an instruction's name.
    else if (operation.endsWith(":MAC")) this.readCall(operation.slice(0, -4));
    else if (SYMBOL.test(operation)) this.readCall(operation);
    else if (!operation.endsWith(":ASM")) stretch.oddities++;
  }

  private readInstruction(operation: string, label: string): void {
    const { statement, source, body } = this;
    const operand = (): string => statement.operands()[0]?.value ?? "";
    if (/SECT$|^(?:START|LOCTR|MACRO|MEND|END|COPY)$/.test(operation)) this.inDummySection = operation === "DSECT";
    if (operation === "MACRO") {
      source.isMacro ||= this.first;
      this.expectsPrototype = true;
    } else if (operation === "MEND") {
      this.body = this.outer.pop() ?? source.open;
      if (this.body === source.open) this.endStretch("MEND");
    } else if (operation === "END") {
      if (body !== source.open) return;
      source.ended = true;
      this.stretch.ended = true;
      this.endStretch("END");
    } else if (operation.startsWith("AGO")) this.bypassed = operand().startsWith(".");
    else if (operation === "OPSYN")
      (operand() === "" && INSTRUCTIONS.has(label) ? this.removed : source.synonyms).add(label);
    else if (operation === "ALIAS") source.aliases.set(label, /^C'(.+)'$/.exec(operand())?.[1] ?? label);
    else if (operation === "AINSERT") source.whole &&= !INSERTS_A_NAME.test(operand());
    else if (operation === "GBLC") for (const { value } of statement.operands()) body.globals.add(value);
    else if (operation.startsWith("SET") || operation === "AREAD") {
      const value = operation === "SETC" ? operand() : "";
      if (!body.sets.get(label)?.push(value)) body.sets.set(label, [value]);
    } else this.add(NAMERS.get(operation)?.(statement));
  }

  private readCall(operation: string): void {
    const { statement, stretch, body } = this;
    if (operation === "EXEC") {
      stretch.instructions++;
      this.add(NAMERS.get(operation)?.(statement));
      return;
    }
    // It may resume a control section.
    this.inDummySection = false;
    const call = this.call(operation);
    const opens = IMS_OPENERS.test(operation) && call.operands().some(({ keyword }) => keyword !== "");
    this.forIms ||= opens;
    if (opens || (this.forIms && IMS_MACROS.has(operation))) {
      stretch.instructions++;
      this.add(imsNamings(operation, call.operands(), body.namings));
      return;
    }
    stretch.noteCall(statement);
    this.add(NAMERS.get(operation)?.(statement));
    body.calls.push(call);
  }

  private call(operation: string): MacroCall {
    const { statement } = this;
    return { operation, label: statement.label, operands: statement.operandsLater(), line: statement.line };
  }

  private beginMacro(): void {
    this.expectsPrototype = false;
    if (this.body === this.source.open) this.endStretch();
    this.outer.push(this.body);
    this.body = new Body(this.call(this.statement.operation));
    this.source.macros.push(this.body);
    if (PASSED.has(this.statement.operation)) this.removed.add(this.statement.operation);
  }

  private add(namings: Naming[] = []): void {
    for (const naming of namings) if (naming.name !== "") this.body.namings.push(naming);
  }

  private endStretch(after?: Stretch["after"]): void {
    if (!this.stretch.close()) this.source.whole = false;
    this.stretch = new Stretch(this.source.open, after);
  }
}

export function parseSource(text: string): Source {
  return new Parser(text).parse();
}
