import type { DumpListener, MemberEnd, MemberStart } from "@/lib/dump/listener";
import type { OutputFile, StoredFile } from "@/lib/extraction/outputs/output";
import type { ChosenSettings } from "@/lib/extraction/settings/plan";
import { type Finding, type Remark, remark } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";
import { folded } from "./names/file-names";
import { type MemberNaming, nameMember } from "./names/member-naming";
import { Namesakes } from "./names/namesakes";
import type { Run } from "./run";

/** Why a member is excluded. Whatever is excluded for another reason is a delivered file. */
export const FILTERED = "Its extension is that of another library content";

const NO_TEXT = new Uint8Array();

interface OpenMember {
  naming: MemberNaming;
  /** Its key among the namesakes, and how many came before it. */
  key: string;
  earlier: number;
  path: string;
  /** Absent for a member that is left out. */
  file?: OutputFile;
  /** The text of a member that is held back. */
  held: Uint8Array | undefined;
}

/** Writes the members of one dump to files in its folder. */
export class MemberFiles implements DumpListener {
  written = 0;
  /** Some members wait until it is known how they are referred to. */
  holds = false;
  private readonly namesakes: Namesakes;
  private readonly prefix: string;
  private start: MemberStart = { name: "", line: 0 };
  private open: OpenMember | undefined;

  constructor(
    private readonly run: Run,
    private readonly delivered: string,
    private readonly folder: string,
    private readonly chosen: ChosenSettings,
    /** Called before a file is created in the folder. */
    private readonly beforeFile: () => void,
  ) {
    this.prefix = `${folder}/`;
    this.namesakes = new Namesakes(this.prefix, (file) => run.output.digest(file));
  }

  begin(start: MemberStart): void {
    this.run.members.add(1, this.folder);
    this.start = start;
  }

  unpacked(bytes: number): void {
    this.run.unpacked.add(bytes, this.delivered);
  }

  write(bytes: Uint8Array): void {
    this.opened(bytes).file?.write(bytes);
  }

  end(end: MemberEnd): void {
    const { lines, aliases, statistics, remarks } = end;
    const open = this.opened(NO_TEXT);
    const { naming, file } = open;
    const { name, content } = naming;
    const { recorder } = this.run;
    this.open = undefined;
    if (open.held) {
      this.hold(open.held, naming, end);
      return;
    }
    if (!file) {
      recorder.excluded({ path: `${this.folder}/${name}`, reason: FILTERED });
      for (const each of naming.remarks) recorder.finding({ ...each, path: this.folder, member: name });
      return;
    }
    const stored = file.close();
    const { path, notes } = this.settleRepeat(open, stored);
    if (stored.bytes === 0) notes.push(remark("EMPTY_MEMBER", "The member has no lines. Its file is empty."));
    const findings: Finding[] = [];
    // V8 takes many times as long to spread an object and then add to it.
    if (naming.remarks.length + notes.length + remarks.length > 0)
      for (const each of [...naming.remarks, ...notes, ...remarks])
        findings.push(Object.assign({}, each, { path: this.folder, member: name, memberPath: path }));
    if (path !== stored.path) {
      for (const finding of findings) recorder.finding(finding);
      return;
    }
    this.written++;
    const member = {
      name,
      path,
      content,
      lines,
      bytes: stored.bytes,
      aliases,
      dump: this.folder,
      statistics,
      typedBy: naming.typedBy,
    };
    recorder.member(member, stored, findings);
  }

  abandon(): void {
    if (this.open?.file) this.remove(this.open.file.close());
    this.open = undefined;
  }

  private hold(text: Uint8Array, naming: MemberNaming, end: MemberEnd): void {
    const { start } = this;
    this.holds = true;
    this.run.undecided.hold(start.name, naming.open ?? [], (referredAs) => {
      this.start = start;
      this.openAs(referredAs ? this.name(text, referredAs) : naming).file?.write(text);
      this.end(end);
    });
  }

  private name(text: Uint8Array, referredAs?: Content): MemberNaming {
    const { settings, detected } = this.chosen;
    const corrected = this.run.corrected(this.delivered, this.start.name);
    return nameMember(this.start, settings, text, {
      dump: this.delivered,
      detected,
      auto: this.run.plan.auto,
      corrected: corrected === "none" ? "other" : corrected,
      referredAs,
    });
  }

  /** The file is created only now, since its extension can depend on the member's first text. */
  private opened(text: Uint8Array): OpenMember {
    if (this.open) return this.open;
    const naming = this.name(text);
    const { undecided } = this.run;
    const open = this.openAs(naming, naming.open && undecided.admits(text) ? new Uint8Array(text) : undefined);
    if (open.file) undecided.glimpse(open.path, naming.content, text);
    return open;
  }

  private openAs(naming: MemberNaming, held?: Uint8Array): OpenMember {
    const key = folded(naming.identity);
    const { fileName, content } = naming;
    const open: OpenMember = { naming, key, earlier: 0, path: "", file: undefined, held };
    this.open = open;
    if (fileName === undefined) return open;
    this.beforeFile();
    if (held) return open;
    const { paths, output } = this.run;
    // Where no file has its name, no member has had it.
    let path = fileName === naming.identity ? paths.claimIfFree(this.prefix, fileName, key) : undefined;
    if (path === undefined) {
      open.earlier = this.namesakes.count(key);
      path = paths.claimIn(this.prefix, fileName, open.earlier + 1);
    }
    open.path = path;
    open.file = output.create(path, content);
    return open;
  }

  /** Takes the file back if an earlier member has the same name and text. Returns the path that holds the text. */
  private settleRepeat({ naming, key, earlier }: OpenMember, stored: StoredFile): { path: string; notes: Remark[] } {
    const { path } = stored;
    if (earlier === 0) {
      // A number makes a name longer.
      const numbered = path.length !== this.prefix.length + (naming.fileName?.length ?? 0);
      this.namesakes.addFirst(stored, numbered || naming.fileName !== naming.identity ? key : undefined);
      if (!numbered) return { path, notes: [] };
      const message = `${naming.fileName} was taken, so it was written as ${path.slice(this.prefix.length)}.`;
      return { path, notes: [remark("NAME_CHANGED", message)] };
    }
    const twin = this.namesakes.addRepeat(stored, key);
    if (twin) this.remove(stored);
    const outcome = twin
      ? "with the same text. One file holds both."
      : `with other text, which was written as ${path.slice(this.prefix.length)}. Ask which one is current.`;
    const message = `The name ${naming.name} comes again at line ${this.start.line} of the dump, ${outcome}`;
    return { path: twin ?? path, notes: [remark("DUPLICATE_MEMBER", message)] };
  }

  private remove(stored: StoredFile): void {
    this.run.output.removeLast(stored);
    this.run.paths.release(stored.path);
  }
}
