/** Tells whether an item has surely been given a value when a line is reached, so that its VALUE is a mere placeholder. */
import type { CobolLines } from "./cobol-lines";
import { labelOf, nextStatement } from "./cobol-statements";
import { CobolWords } from "./cobol-words";
import type { Word } from "./split-words";
import { is } from "./split-words";

const DEEPEST = 40;

/** The statements of a procedure division, and how its paragraphs lead to each other. */
export class Procedure {
  readonly statements: Word[][] = [];
  /** The statement that each name labels. */
  readonly labels = new Map<string, number>();
  /** The statements that perform or go to each name. */
  readonly callers = new Map<string, number[]>();

  constructor(lines: CobolLines, start: number) {
    const words = new CobolWords(lines);
    words.skipTo(start);
    for (let statement = nextStatement(words); statement; statement = nextStatement(words)) {
      const at = this.statements.push(statement) - 1;
      const label = labelOf(statement);
      if (label && !this.labels.has(label)) this.labels.set(label, at);
      const targets = is(statement[0], "PERFORM")
        ? statement.slice(1, 2)
        : is(statement[0], "GO")
          ? statement.slice(1)
          : [];
      for (const { text } of targets) if (!this.callers.get(text)?.push(at)) this.callers.set(text, [at]);
    }
  }
}

interface Branching {
  before: boolean;
  /** Every branch so far has set it. */
  all: boolean;
  /** One of the branches is always taken. */
  exhaustive: boolean;
}

/** Follows one item. In doubt it says no. */
export class AlwaysSet {
  /** How many statements have been gone through. */
  work = 0;
  private readonly performed = new Map<string, boolean>();
  private readonly entered = new Map<number, boolean>();

  /** `sets` says whether a statement changes the item. */
  constructor(
    private readonly procedure: Procedure,
    private readonly sets: (statement: Word[]) => boolean,
  ) {}

  /** For the statement in which a word stands. */
  before({ text, line }: Word): boolean {
    const { statements } = this.procedure;
    const at = statements.findIndex(
      (words) =>
        /^(CALL|EXEC|SET)$/.test(words[0]?.text ?? "") &&
        words.some((word) => word.line === line && word.text === text),
    );
    this.work += statements.length;
    return at >= 0 && this.at(at, 0);
  }

  private at(end: number, depth: number): boolean {
    const { statements, callers } = this.procedure;
    let start = end;
    while (start > 0 && !labelOf(statements[start] as Word[])) start--;
    if (this.through(start, end, depth)) return true;
    if (start === 0 || depth > DEEPEST) return false;
    if (!this.entered.has(start)) {
      this.entered.set(start, false);
      // A paragraph that nothing names is reached from the one before it.
      const ways = callers.get(labelOf(statements[start] as Word[]) ?? "") ?? [start - 1];
      this.entered.set(
        start,
        ways.every((way) => this.at(way, depth + 1)),
      );
    }
    return this.entered.get(start) === true;
  }

  private performs([, first, thru, last]: Word[], depth: number): boolean {
    const { statements, labels } = this.procedure;
    const start = labels.get(first?.text ?? "");
    const final = is(thru, "THRU") || is(thru, "THROUGH") ? labels.get(last?.text ?? "") : start;
    if (start === undefined || final === undefined || depth > DEEPEST) return false;
    const key = `${start} ${final}`;
    if (!this.performed.has(key)) {
      this.performed.set(key, false);
      const ends = (words: Word[]): boolean =>
        labelOf(words) !== undefined && words.length >= (statements[final]?.length ?? 0);
      let end = final + 1;
      while (end < statements.length && !ends(statements[end] as Word[])) end++;
      this.performed.set(key, this.through(start, end, depth + 1, true));
    }
    return this.performed.get(key) === true;
  }

  /** Whether every way from one statement to another sets it. Where a paragraph is `performed`, a jump may lead back to the caller. */
  private through(start: number, end: number, depth: number, performed = false): boolean {
    const { statements } = this.procedure;
    const open: Branching[] = [];
    let set = false;
    const close = (): void => {
      const { before, all, exhaustive } = open.pop() ?? { before: set, all: false, exhaustive: false };
      set = before || (all && exhaustive && set);
    };
    this.work += end - start;
    for (let at = start; at < end; at++) {
      const statement = statements[at] as Word[];
      const verb = statement[0]?.text ?? "";
      const branching = open.at(-1);
      if (/^(IF|EVALUATE|SEARCH)$/.test(verb)) open.push({ before: set, all: true, exhaustive: false });
      else if (branching && (verb === "ELSE" || verb === "WHEN")) {
        if (verb === "ELSE" || !/^(WHEN|EVALUATE)$/.test(statements[at - 1]?.[0]?.text ?? "")) branching.all &&= set;
        branching.exhaustive ||= verb === "ELSE" || is(statement[1], "OTHER");
        set = branching.before;
      } else if (/^END-(IF|EVALUATE|SEARCH)$/.test(verb)) close();
      else if (verb === ".") while (open.length > 0) close();
      else if (performed && !set && (verb === "GO" || (verb === "EXIT" && statement.length > 1))) return false;
      // Nothing is reached from here.
      else if (/^(GO|GOBACK|STOP)$/.test(verb)) set ||= open.length > 0;
      else set ||= this.sets(statement) || (verb === "PERFORM" && this.performs(statement, depth));
    }
    return set;
  }
}
