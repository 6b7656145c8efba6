/** As much of a delivery's file as a scanner may know. */
export interface OtherMember {
  name: string;
  path: string;
  /** Absent for a file that is no member. */
  content: string | undefined;
}

/** A file that a scanner reads for the sake of another. */
export class Opened {
  private readonly results = new Map<unknown, unknown>();

  /** Its lines end in LF. */
  constructor(
    readonly file: OtherMember,
    readonly text: string,
  ) {}

  /** What a parser makes of the text. It is kept for the next member that needs it, so it must not be changed. */
  parsed<Result>(parse: (text: string) => Result): Result {
    if (!this.results.has(parse)) this.results.set(parse, parse(this.text));
    return this.results.get(parse) as Result;
  }
}

/** Where a scanner finds the other members. */
export interface OtherMembers {
  find(name: string, contents: readonly string[], except?: OtherMember[]): OtherMember | undefined;
  /** Takes what `find` gave. */
  open(file: OtherMember): Opened | undefined;
}
