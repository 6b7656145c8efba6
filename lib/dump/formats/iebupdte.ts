/** Input for IEBUPDTE or PDSLOAD: `./`, an optional label, a verb and operands. It comes bare or inside a job. */

import type { DumpLayout } from "@/lib/dump/layout";
import type { Members } from "@/lib/dump/lines/members";
import { statisticsOnCard } from "@/lib/dump/lines/statistics";
import { remark } from "@/lib/findings";
import { counted } from "@/lib/words";
import type { FormatDefinition, LineFormat, Mark } from "./format";
import { sightBanner } from "./sighting";
import { WrappingJob } from "./wrapping-job";

const CARD = /^\.\/(?:[^\s*]{1,8} +| *)(ADD|REPL|CHANGE|REPRO|DELETE|NUMBER|ALIAS|LABEL|ENDUP)(?: +(.*))?$/is;
const USUAL_ESCAPE = "><";

/** Operands end at a blank. In columns 73-80 a sequence number may follow. */
function nameIn(operands: string): string | undefined {
  return /(?:^|,)(?:NAME|MEMBER)=([^\s,]*)/i.exec(operands.split(" ")[0] ?? "")?.[1];
}

class Iebupdte implements LineFormat {
  marks: Mark[] = [];
  watching = false;
  private readonly job: WrappingJob;
  private readonly margin: number;
  private column: number | undefined;
  /** An ADD card whose operands go on in the next card. */
  private continued: { text: string; operands: string } | undefined;
  /** The lines that follow change a member that is not here. */
  private patching = false;

  constructor(
    layout: DumpLayout,
    private readonly members: Members,
  ) {
    this.margin = layout.leftMargin;
    this.job = new WrappingJob(members);
  }

  read(text: string): void {
    this.column ??= [0, this.margin].find((column) => CARD.test(text.slice(column)));
    const line = text.slice(this.column ?? this.margin);
    if (this.continued && this.continueCard(text, line)) return;
    const { members, job } = this;
    const [, verb, operands = ""] = CARD.exec(line.slice(0, 72)) ?? [];
    if (verb) {
      job.card();
      this.card(text, verb.toUpperCase(), operands, line);
    } else if (/^\.\/([ *]|$)/.test(line)) {
      members.outside(text, this.patching ? undefined : "comment cards");
    } else if (members.current && !job.ends(line)) {
      this.data(text, line);
    } else {
      if (job.ends(line)) this.patching = false;
      job.outside(text, this.column === undefined && text.startsWith("/") ? text : line, !this.patching);
    }
  }

  end(size: number): void {
    if (this.continued) this.add(this.continued.text, this.continued.operands);
    this.job.end(size);
    this.members.close();
  }

  private card(text: string, verb: string, operands: string, line: string): void {
    const { members } = this;
    if (verb === "ADD" || verb === "REPL") {
      // Statistics can reach column 72, so a mark there continues a card only after a comma.
      this.watching = /^\S*,( |$)/.test(operands) && /\S/.test(line.charAt(71));
      if (this.watching) this.continued = { text, operands: operands.split(" ")[0] ?? "" };
      else this.add(text, operands);
    } else if (verb === "CHANGE" || verb === "REPRO" || verb === "DELETE") {
      members.close();
      this.patching = true;
      members.outside(text);
    } else {
      if (verb === "ALIAS") members.alias(nameIn(operands) ?? "");
      if (verb === "ENDUP") members.close();
      members.card(text);
    }
  }

  private continueCard(text: string, line: string): boolean {
    const { text: first = "", operands = "" } = this.continued ?? {};
    const more = CARD.test(line) ? undefined : /^\.\/ +(\S+)/.exec(line)?.[1];
    this.add(first, operands + (more ?? ""));
    if (more) this.members.card(text);
    return more !== undefined;
  }

  private add(text: string, operands: string): void {
    const { members, job, column = 0 } = this;
    this.continued = undefined;
    this.patching = false;
    this.watching = false;
    members.banner(text, nameIn(operands) ?? "", statisticsOnCard(text));
    this.marks = ["./", job.escape ?? USUAL_ESCAPE, ...job.delimiters].map((mark) => ({ column, text: mark }));
  }

  private data(text: string, line: string): void {
    const { members, job, column = 0 } = this;
    if (job.escape && line.startsWith(job.escape)) {
      members.data(`${text.slice(0, column)}./${line.slice(2)}`);
      return;
    }
    if (!job.escape && line.startsWith(USUAL_ESCAPE)) {
      members.onMember.add("ESCAPED_CARDS", members.cutter.lines + 1, (count) =>
        remark(
          "ESCAPED_CARDS",
          `\`><\` starts ${counted(count, "line")}, and was left as it is. It may stand for \`./\`: the dump does not say.`,
        ),
      );
    }
    members.data(text);
  }
}

const SETTINGS = { banner: "./ ADD", leftMargin: 0 };

export const iebupdteFormat: FormatDefinition = {
  id: "iebupdte",
  label: "IEBUPDTE or PDSLOAD",
  selectedBy: (banner) => /^\.\/ *(ADD|REPL)( +NAME=?)? *$/i.test(banner),
  presets: [{ label: "IEBUPDTE or PDSLOAD", ...SETTINGS }],
  sight: (lines) => sightBanner(lines, /^\.\/[A-Z0-9#$@]{0,8} *(ADD|REPL) +(\S*,)?(NAME=\S| +\S)/, SETTINGS),
  create: (layout, members) => new Iebupdte(layout, members),
};
