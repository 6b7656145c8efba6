import type { Output, StoredFile } from "@/lib/extraction/outputs/output";
import { SCANNED_BYTES, scanFile } from "@/lib/extraction/scan-file";
import type { Finding } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";
import { accompanies, CONTENT_IDS, CONTENTS } from "@/lib/inventory/contents";
import type { Reference } from "@/lib/inventory/references/reference";
import { KINDS } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";
import { Mentions } from "./mentions";
import type { MemberRecord, Recorder } from "./records";
import { Relay } from "./relay";

/** Beyond this, a text is typed without waiting. */
const HELD_BYTES = 16 * 1024 * 1024;
/** What a held text costs besides its bytes. */
const OVERHEAD = 1024;

/** What a member of some content expects behind a reference. A program may be in any language. */
function expectedContent({ kind, variable }: Reference, from: Content): Content | undefined {
  if (variable || kind === "program" || kind === "transaction") return undefined;
  return kind === "copybook" && (from === "pli" || from === "assembler") ? from : KINDS[kind].content;
}

/** Nothing but JCL names JCL and cards, and each language takes in only its own. Definitions are named from anywhere. */
function mayName(from: Content, to: Content): boolean {
  const [own, other] = [CONTENTS[from].language, CONTENTS[to].language];
  if (other.family === "CICS" || other.family === "IMS") return true;
  if (to === "assembler") return from === to || own.family === "CICS" || own.family === "IMS";
  return accompanies(to) ? own.family === "JCL" || from === "rexx" : own === other;
}

/**
 * Holds back the texts that are too short to tell what they are, until all others are written and it is known how they
 * are referred to. Only if there is such a text are members read again for that, and only those that could name it.
 */
export class Undecided extends Relay {
  private readonly steps: (() => void | Promise<void>)[] = [];
  private readonly expected = new Map<string, Content>();
  /** The members that may refer to something, and the content of each. */
  private readonly written: StoredFile[] = [];
  private readonly contents: Content[] = [];
  /** The contents that could name a held text. */
  private readonly referrers = new Set<Content>();
  private mentions: Mentions | undefined;
  private room = HELD_BYTES;

  constructor(
    next: Recorder,
    private readonly output: Output,
  ) {
    super(next);
  }

  override member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void {
    const { content } = member;
    if (CONTENTS[content].language.scan && stored.bytes > 0 && stored.bytes <= SCANNED_BYTES) {
      this.written.push(stored);
      this.contents.push(content);
    }
    super.member(member, stored, findings);
  }

  /** Reserves room for a text, and says whether there was any. */
  admits(text: Uint8Array): boolean {
    this.room -= text.length + OVERHEAD;
    return this.room >= 0;
  }

  /** `write` is called at the end, with what the references to the name expect. */
  hold(name: string, couldBe: Content[], write: (referredAs: Content | undefined) => void | Promise<void>): void {
    this.mentions ??= new Mentions();
    this.mentions.add(name);
    for (const from of CONTENT_IDS) if (couldBe.some((to) => mayName(from, to))) this.referrers.add(from);
    this.steps.push(() => write(this.expected.get(name.toUpperCase())));
  }

  /** Hears the first text of a member that is being written. */
  glimpse(path: string, content: Content, text: Uint8Array): void {
    if (this.referrers.has(content)) this.mentions?.keep(path, content, text);
  }

  /** Runs a step after all that is held so far. */
  afterwards(step: () => void): void {
    this.steps.push(step);
  }

  /** `pause` lets the event loop turn. */
  async settle(pause: () => Promise<void> | undefined): Promise<void> {
    if (this.steps.length === 0) return;
    for (const [at, stored] of this.written.entries()) {
      const content = this.contents[at] as Content;
      if (!this.referrers.has(content) || this.mentions?.areAbsentFrom(stored)) continue;
      const bytes = this.output.read(stored);
      if (this.mentions?.mayStandIn(bytes, content)) this.note(scanFile(bytes, content), content);
      const pausing = pause();
      if (pausing) await pausing;
    }
    for (const step of this.steps) await step();
  }

  private note({ references }: Scan, from: Content): void {
    for (const reference of references) {
      const content = this.expected.has(reference.name) ? undefined : expectedContent(reference, from);
      if (content) this.expected.set(reference.name, content);
    }
  }
}
