import type { DumpListener, MemberEnd, MemberStart } from "@/lib/dump/listener";
import type { OutputFile, StoredFile } from "@/lib/extraction/outputs/output";
import type { ChosenSettings } from "@/lib/extraction/settings/plan";
import { type Finding, type Remark, remark } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";
import { folded } from "./names/file-names";
import type { MemberClues } from "./names/member-naming";
import { type MemberNaming, nameMember } from "./names/member-naming";
import type { Run } from "./run";

/** Why a member is excluded. Whatever is excluded for another reason is a delivered file. */
export const FILTERED = "Its extension is that of another library content";

/**
 * The first member that was written under a name, of an empty one only the path. Once the name has repeated, the paths
 * of all by their hashes.
 */
type Namesakes = StoredFile | string | Map<string, string>;

const NO_TEXT = new Uint8Array();

interface OpenMember {
  naming: MemberNaming;
  /** Its key among the namesakes, and those that came before it. */
  key: string;
  earlier: Namesakes | undefined;
  /** Absent for a member that is left out. */
  file?: OutputFile;
  /** The text of a member that is held back. */
  held?: Uint8Array;
}

/** Writes the members of one dump to files in its folder. */
export class MemberFiles implements DumpListener {
  written = 0;
  /** Some members wait until it is known how they are referred to. */
  holds = false;
  private readonly namesakes = new Map<string, Namesakes>();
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
      this.hold(open.held, naming.open ?? [], end);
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
    const place = { path: this.folder, member: name, memberPath: path };
    // V8 takes many times as long to spread an object and then add to it.
    for (const list of [naming.remarks, notes, remarks])
      for (const each of list) findings.push(Object.assign({}, each, place));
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

  private hold(text: Uint8Array, couldBe: Content[], end: MemberEnd): void {
    const { start } = this;
    this.holds = true;
    this.run.undecided.hold(start.name, couldBe, (referredAs) => {
      this.start = start;
      this.opened(text, { referredAs }).file?.write(text);
      this.end(end);
    });
  }

  /** The file is created only now, since its extension can depend on the member's first text. */
  private opened(text: Uint8Array, settled?: Pick<MemberClues, "referredAs">): OpenMember {
    if (this.open) return this.open;
    const { settings, detected } = this.chosen;
    const corrected = this.run.corrected(this.delivered, this.start.name);
    const naming = nameMember(this.start, settings, text, {
      dump: this.delivered,
      detected,
      auto: this.run.plan.auto,
      corrected: corrected === "none" ? "other" : corrected,
      referredAs: settled?.referredAs,
    });
    const key = folded(naming.identity);
    const earlier = this.namesakes.get(key);
    this.open = { naming, key, earlier, file: undefined };
    if (naming.fileName === undefined) return this.open;
    this.beforeFile();
    if (naming.open && !settled && this.run.undecided.admits(text)) {
      this.open.held = new Uint8Array(text);
    } else {
      const number = earlier instanceof Map ? earlier.size + 1 : earlier ? 2 : 1;
      this.open.file = this.run.output.create(
        this.run.paths.claimIn(
          this.prefix,
          naming.fileName,
          number,
          naming.fileName === naming.identity ? key : undefined,
        ),
        naming.content,
      );
    }
    return this.open;
  }

  /** Takes the file back if an earlier member has the same name and text. Returns the path that holds the text. */
  private settleRepeat({ naming, key, earlier }: OpenMember, stored: StoredFile): { path: string; notes: Remark[] } {
    if (!earlier) this.namesakes.set(key, stored.bytes === 0 ? stored.path : stored);
    // A number makes a name longer.
    if (!earlier && stored.path.length === this.prefix.length + (naming.fileName?.length ?? 0))
      return { path: stored.path, notes: [] };
    const fileName = stored.path.slice(this.prefix.length);
    const repeat = (outcome: string): Remark[] => [
      remark(
        "DUPLICATE_MEMBER",
        `The name ${naming.name} comes again at line ${this.start.line} of the dump, ${outcome}`,
      ),
    ];
    if (!earlier) {
      const notes = [remark("NAME_CHANGED", `${naming.fileName} was taken, so it was written as ${fileName}.`)];
      return { path: stored.path, notes };
    }
    const byDigest = this.byDigest(earlier);
    this.namesakes.set(key, byDigest);
    const digest = this.digestOf(stored);
    const twin = byDigest.get(digest);
    if (twin) {
      this.remove(stored);
      return { path: twin, notes: repeat("with the same text. One file holds both.") };
    }
    byDigest.set(digest, stored.path);
    return {
      path: stored.path,
      notes: repeat(`with other text, which was written as ${fileName}. Ask which one is current.`),
    };
  }

  private byDigest(earlier: Namesakes): Map<string, string> {
    if (earlier instanceof Map) return earlier;
    const first = typeof earlier === "string" ? { path: earlier, bytes: 0 } : earlier;
    return new Map([[this.digestOf(first), first.path]]);
  }

  private digestOf(stored: StoredFile): string {
    return stored.bytes === 0 ? "empty" : this.run.output.digest(stored);
  }

  private remove(stored: StoredFile): void {
    this.run.output.removeLast(stored);
    this.run.paths.release(stored.path);
  }
}
