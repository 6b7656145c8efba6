import { Damage, type DumpLayout } from "@/lib/dump/layout";
import type { Members } from "@/lib/dump/lines/members";
import { remark } from "@/lib/findings";
import { quoted } from "@/lib/words";
import { BannerFormat } from "./banner";
import { WrappingJob } from "./wrapping-job";

/** The cards of a library manager that are not source. Any other card, such as an include, is. */
export interface DeckCards {
  describe: string[];
  end: string[];
  /** They work on other members, and are source only inside a stored job. */
  commands: string[];
}

function isCard(line: string, cards: string[]): boolean {
  return cards.some((card) => line.startsWith(card) && !/[\w-]/.test(line.charAt(card.length)));
}

/** The input deck of a library manager: a card that adds a member, cards about it, and its text. */
export class Deck extends BannerFormat {
  private readonly job: WrappingJob;
  /** A card has ended a member, so the last member should have one too. */
  private terminated = false;

  constructor(
    layout: DumpLayout,
    members: Members,
    protected readonly cards: DeckCards,
  ) {
    super(layout, members);
    this.job = new WrappingJob(members);
  }

  override end(size: number): void {
    if (this.terminated && this.members.current)
      throw new Damage(size, `it ends before the card ${quoted(this.cards.end[0] ?? "")}`);
    this.job.end(size);
    super.end(size);
  }

  protected override start(text: string, rest: string): void {
    const { describe, end, commands } = this.cards;
    this.job.card();
    if (this.members.current) this.terminated = false;
    for (const mark of [...describe, ...end, ...commands, ...this.job.delimiters])
      if (!this.marks.some(({ text }) => text === mark)) this.marks.push({ column: this.column ?? 0, text: mark });
    super.start(text, rest);
  }

  protected override other(text: string): void {
    const { members, cards, job } = this;
    const line = text.slice(this.column ?? 0);
    if (isCard(line, cards.end)) {
      this.terminated = true;
      job.card();
      members.close();
      members.card(text);
    } else if (isCard(line, cards.describe) || (!members.current && /^ *(ACC(ESS)? +S|-OPT )/.test(line))) {
      members.outside(text, "control cards");
    } else if (!members.current || job.ends(line)) {
      job.outside(text, line);
    } else {
      if (isCard(line, cards.commands)) this.reportCommand(text);
      super.other(text);
    }
  }

  private reportCommand(text: string): void {
    this.members.onMember.add("COMMAND_IN_MEMBER", this.members.cutter.lines + 1, (_count, line) =>
      remark(
        "COMMAND_IN_MEMBER",
        `Line ${line}, ${quoted(text)}, is a command of the library manager, and stayed source. Unless the member is a job that holds it, the member ends there.`,
      ),
    );
  }
}
