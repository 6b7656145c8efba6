import { Damage } from "@/lib/dump/layout";
import type { Members } from "@/lib/dump/lines/members";
import { remark } from "@/lib/findings";
import { quoted } from "@/lib/words";
import { isJobLine, JOB } from "./sighting";

/** Follows the job around a stream of cards, to know where its in-stream data ends. */
export class WrappingJob {
  /** Whether there is a job at all. */
  private seen = false;
  /** What starts the line that ends the open in-stream data. Empty where there is none. */
  delimiters: string[] = [];
  /** The two characters that stand for `./` in the data, where PDSLOAD's parameter names them. */
  escape: string | undefined;
  private continued = false;
  /** The step that has begun has loaded no member yet. */
  private idleStep = false;
  /** The last line was a delimiter. */
  private ended = false;
  /** The member that the end of the in-stream data closed. */
  private delimited: string | undefined;

  constructor(private readonly members: Members) {}

  /** Takes a line that is no member's, or that ends the data and with it the open member. `known` unless it is lost source. */
  outside(text: string, line: string, known = true): void {
    const { members } = this;
    this.delimited = members.current?.name ?? this.delimited;
    members.close();
    this.read(line);
    const ofJob = isJobLine(line) || (this.seen && (this.ended || this.delimiters.length > 0));
    members.outside(text, known && ofJob ? JOB : undefined);
  }

  /** Called for each card of the stream. One that stands in no in-stream data shows that the last delimiter was source. */
  card(): void {
    const { members, delimited } = this;
    if (this.idleStep) members.idleSteps--;
    this.idleStep = false;
    this.delimited = undefined;
    if (delimited === undefined || this.delimiters.length > 0) return;
    members.onDump.add("TEXT_OUTSIDE_MEMBER:delimited", members.lineNumber + 1, (_count, line) =>
      remark(
        "TEXT_OUTSIDE_MEMBER",
        `The job's in-stream data ended inside ${delimited}, yet the cards go on at line ${line}. The lines between were taken for the job's. If they are source, remove the job's own lines from the file.`,
      ),
    );
  }

  /** Called at the dump's end. A job that names a delimiter ends its data with it. */
  end(size: number): void {
    const [delimiter = "/*"] = this.delimiters;
    if (this.members.current && delimiter !== "/*")
      throw new Damage(size, `it ends before the job's delimiter ${quoted(delimiter)}`);
  }

  ends(line: string): boolean {
    return this.delimiters.some((delimiter) => line.startsWith(delimiter));
  }

  private read(line: string): void {
    const statement = line.slice(0, 71);
    this.ended = !this.continued && this.ends(line);
    if (this.ended) this.delimiters = [];
    if (!isJobLine(line)) return;
    this.seen = true;
    if (line.startsWith("//*")) return;
    if (/^\/\/\S* +EXEC /.test(statement)) {
      this.escape = undefined;
      this.idleStep = true;
      this.members.idleSteps++;
    }
    this.escape = /UPDTE\((..)\)/.exec(statement)?.[1] ?? this.escape;
    const kind = /^\/\/\S* +DD +(\*|DATA)(?=[ ,]|$)/.exec(statement)?.[1];
    if (kind) this.delimiters = kind === "*" ? ["/*", "//"] : ["/*"];
    if (!kind && !this.continued) return;
    const [, quoted, bare] = /DLM=(?:'((?:[^']|'')+)'|([^ ,]+))/.exec(statement) ?? [];
    const delimiter = quoted?.replaceAll("''", "'") ?? bare;
    if (delimiter) this.delimiters = [delimiter.replaceAll("&&", "&")];
    this.continued = /^\/\/\S* +(DD +)?\S+,( |$)/.test(statement);
  }
}
