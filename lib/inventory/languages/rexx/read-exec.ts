import { LINKS, RUNS } from "./commands";
import type { Token } from "./rexx-clauses";
import { afterGroup, isSign, isWord, readClauses } from "./rexx-clauses";
import type { Assignment } from "./variables";
import { Variables } from "./variables";
import { OWN_NAME } from "./wording";

/** An expression whose value names something, or is run. */
export interface Evaluated {
  as: "routine" | "command" | "link" | "stacked" | "interpreted";
  tokens: Token[];
  from: number;
  /** The last of the assignments that lead straight to it. */
  after: Assignment | undefined;
}

/** What an exec's clauses say. */
export interface Exec {
  labels: Set<string>;
  includes: { name: string; line: number }[];
  /** The names after CALL and before a function's parenthesis. */
  invoked: Token[];
  evaluated: Evaluated[];
  variables: Variables;
  whole: boolean;
}

const LOOP_WORDS = new Set(["TO", "BY", "FOR", "WHILE", "UNTIL"]);
const WITH_EXPRESSION = /^(?:SAY|RETURN|EXIT|OPTIONS)$/;
const WITHOUT_CALLS = /^(?:END|SELECT|NOP|LEAVE|ITERATE|PROCEDURE|DROP|UPPER)$/;
/** ISPF's services that set the variables that they list. */
const SETTING = /^ *(?:ISPEXEC +)?VGET |^ *(?:ISREDIT +)?(?:MACRO *)?\(/i;

const ITSELF: Token[] = [{ type: "literal", text: OWN_NAME, line: 0, spaced: false }];

class ExecReader {
  readonly exec: Exec = {
    labels: new Set(),
    includes: [],
    invoked: [],
    evaluated: [],
    variables: new Variables(),
    whole: true,
  };
  /** That of the last ADDRESS instruction. A routine may be called with any, so after a label it is taken to be TSO. */
  private environment = "TSO";
  private earlier = "TSO";
  private recent: Assignment | undefined;
  /** The next instruction follows THEN or ELSE. */
  private conditional = false;
  /** What follows EXIT or RETURN is never run, and is often a panel or a job that the exec reads from itself. */
  private unreachable = false;

  /** A label, THEN, ELSE and OTHERWISE each end a clause too. */
  read(tokens: Token[]): void {
    let at = 0;
    while (at < tokens.length) {
      const first = tokens[at] as Token;
      const keyword = first.type === "symbol" && !isSign(tokens[at + 1], "=") ? first.text : "";
      if (isSign(tokens[at + 1], ":")) {
        this.exec.labels.add(first.text);
        this.environment = "TSO";
        this.recent = undefined;
        this.unreachable = false;
        at += 2;
      } else if (this.unreachable && keyword !== "END") return;
      else if (keyword === "THEN" || keyword === "ELSE" || keyword === "OTHERWISE") {
        this.conditional = true;
        at++;
      } else if (keyword === "IF" || keyword === "WHEN") {
        const from = ++at;
        while (at < tokens.length && !isWord(tokens[at], "THEN")) at++;
        this.readFunctions(tokens, from, at);
      } else {
        this.readInstruction(tokens, at, keyword);
        this.unreachable = !this.conditional && (keyword === "EXIT" || keyword === "RETURN");
        this.conditional = false;
        const assigns = first.type === "symbol" && !keyword;
        if (!assigns && keyword !== "SAY" && !(keyword === "DO" && at + 1 === tokens.length)) this.recent = undefined;
        return;
      }
    }
  }

  private readInstruction(tokens: Token[], at: number, keyword: string): void {
    const { variables } = this.exec;
    const first = tokens[at] as Token;
    let expression = at + 1;
    if (first.type === "symbol" && !keyword) this.assign(first.text, tokens, at + 2);
    else if (WITHOUT_CALLS.test(keyword)) return;
    else if (keyword === "PARSE" || keyword === "ARG" || keyword === "PULL") {
      this.readParse(tokens, at + 1);
      return;
    } else if (keyword === "CALL") expression = this.readCall(tokens, at + 1);
    else if (keyword === "ADDRESS") expression = this.readAddress(tokens, at + 1);
    else if (keyword === "SIGNAL" || keyword === "TRACE" || keyword === "NUMERIC") expression = at + 2;
    else if (keyword === "INTERPRET") this.evaluate("interpreted", tokens, at + 1);
    else if (keyword === "QUEUE" || keyword === "PUSH") this.evaluate("stacked", tokens, at + 1);
    else if (keyword === "DO") {
      if (isSign(tokens[at + 2], "=")) variables.change(tokens[at + 1]?.text ?? "");
    } else if (!WITH_EXPRESSION.test(keyword)) {
      this.readCommand(tokens, at, this.environment);
      expression = at;
    }
    this.readFunctions(tokens, expression, tokens.length, keyword === "DO");
  }

  private assign(name: string, tokens: Token[], from: number): void {
    this.recent = { name, tokens, from, conditional: this.conditional, previous: this.recent };
    this.exec.variables.assign(this.recent);
  }

  private evaluate(as: Evaluated["as"], tokens: Token[], from: number): void {
    this.exec.evaluated.push({ as, tokens, from, after: this.recent });
  }

  private readFunctions(tokens: Token[], from: number, to: number, inLoop = false): void {
    for (let at = from + 1; at < to; at++) {
      const token = tokens[at] as Token;
      if (token.spaced || !isSign(token, "(")) continue;
      const name = tokens[at - 1] as Token;
      if (name.type !== "sign" && !(inLoop && LOOP_WORDS.has(name.text))) this.exec.invoked.push(name);
    }
  }

  /** A template has parentheses too, and sets its variables. */
  private readParse(tokens: Token[], from: number): void {
    const valued = isWord(tokens[from], "VALUE") || isWord(tokens[from + 1], "VALUE");
    const parsed = isWord(tokens[from], "VAR") ? from + 2 : isWord(tokens[from + 1], "VAR") ? from + 3 : from;
    const template = valued ? tokens.findIndex((token, at) => at > from && isWord(token, "WITH")) : parsed;
    const start = isWord(tokens[from], "VALUE") ? from + 1 : from + 2;
    if (valued) this.readFunctions(tokens, start, template < 0 ? tokens.length : template);
    const source = [from, from + 1].find((at) => isWord(tokens[at], "SOURCE") && !isWord(tokens[at - 1], "VAR"));
    for (let at = template; at >= 0 && at < tokens.length; at++) {
      const { type, text } = tokens[at] as Token;
      // The source string's third word is the exec's own name.
      if (source !== undefined && at === source + 3 && at + 1 < tokens.length) this.assign(text, ITSELF, 0);
      else if (type === "symbol") this.exec.variables.change(text);
    }
  }

  /** These two return the place where an expression may start. */
  private readCall(tokens: Token[], at: number): number {
    const name = tokens[at];
    if (!name || isWord(name, "ON") || isWord(name, "OFF")) return tokens.length;
    if (isSign(name, "(")) this.evaluate("routine", tokens.slice(at, afterGroup(tokens, at)), 0);
    else this.exec.invoked.push(name);
    return at + 1;
  }

  private readAddress(tokens: Token[], at: number): number {
    const named = tokens[at];
    const computed = isWord(named, "VALUE") || named?.type === "sign";
    const environment = computed ? "TSO" : (named?.text.toUpperCase() ?? this.earlier);
    if (computed || at + 1 >= tokens.length) [this.earlier, this.environment] = [this.environment, environment];
    else if (LINKS.test(environment) || RUNS.test(environment)) this.readCommand(tokens, at + 1, environment);
    return at + 1;
  }

  private readCommand(tokens: Token[], from: number, environment: string): void {
    this.evaluate(LINKS.test(environment) ? "link" : "command", tokens, from);
    const first = tokens[from] as Token;
    const text = first.type === "literal" ? first.text : `${first.text} ${tokens[from + 1]?.text}`;
    if (SETTING.test(text)) for (const word of text.toUpperCase().split(/[ ,()]+/)) this.exec.variables.change(word);
  }
}

export function readExec(text: string): Exec {
  const reader = new ExecReader();
  reader.exec.whole = readClauses(
    text,
    (clause) => reader.read(clause),
    (name, line) => reader.exec.includes.push({ name, line }),
  );
  return reader.exec;
}
