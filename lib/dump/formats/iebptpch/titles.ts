import type { Members } from "@/lib/dump/lines/members";
import { remark } from "@/lib/findings";
import { counted, quoted } from "@/lib/words";
import type { Options } from "./options";

/** Takes the titles from the top of each page, and reports a line that may be one. */
export class Titles {
  /** The lines of this page so far. */
  private seen = Number.POSITIVE_INFINITY;
  private pages = 0;
  /** The line that has opened every page so far, and in how many it did. */
  private opening: { text: string; pages: number; line: number } | undefined;

  constructor(
    private readonly titles: Options["titles"],
    private readonly members: Members,
  ) {}

  get watching(): boolean {
    return this.seen < Math.max(1, this.titles.count);
  }

  /** Called after a banner. A punch has its title after the first one alone. */
  begin(headed: boolean): void {
    if (headed) this.pages++;
    this.seen = headed || (this.members.count === 1 && this.titles.count > 0) ? 0 : Number.POSITIVE_INFINITY;
  }

  /** Says whether the line was a title. `card` is the line without its control column. */
  read(text: string, card: string): boolean {
    if (!this.watching) return false;
    const { members } = this;
    const { count, texts, sure } = this.titles;
    const place = this.seen++;
    if (count === 0) {
      this.opening ??= { text: card, pages: 0, line: members.lineNumber + 1 };
      if (this.opening.text === card) this.opening.pages++;
      return false;
    }
    if (texts && texts[place] !== card) {
      this.seen = Number.POSITIVE_INFINITY;
      this.warn(
        members.lineNumber + 1,
        `${quoted(texts[place] ?? "")} was taken for a title and left out, but not every page has it. If it is source`,
      );
      return false;
    }
    if (!sure)
      this.warn(
        members.lineNumber + 1,
        `${quoted(card)} opens each of its few pages, and was left out as a title. If it is source`,
      );
    members.outside(text, "titles");
    return true;
  }

  end(): void {
    const { opening, pages } = this;
    if (this.titles.sure || !opening || opening.text === "" || pages < 2 || opening.pages < pages) return;
    this.warn(
      opening.line,
      `${quoted(opening.text)} opens all ${counted(pages, "page")}, and was kept as source. If it is a title`,
    );
  }

  private warn(line: number, start: string): void {
    this.members.onDump.add("POSSIBLE_TITLE", line, () =>
      remark("POSSIBLE_TITLE", `${start}, ask for a dump without a TITLE statement.`),
    );
  }
}
