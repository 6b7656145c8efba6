import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { Correction, ExtractionPlan } from "@/lib/extraction/settings/plan";
import { correctionKey } from "@/lib/extraction/settings/plan";
import { type Finding, type Remark, remark } from "@/lib/findings";
import { type Discovery, ProjectFinder } from "@/lib/inventory/projects";
import type { CarriedRecord, DumpRecord, MemberRecord, Recorder } from "./records";
import { Relay } from "./relay";

/** At the end, says what holds for the delivery as a whole. */
export class Survey extends Relay {
  members = 0;
  private readonly dumps = new Set<string>();
  private readonly archives = new Set<string>();
  private readonly finder = new ProjectFinder();

  private readonly unusedCorrections: Map<string, Correction>;

  constructor(
    next: Recorder,
    private readonly plan: ExtractionPlan,
  ) {
    super(next);
    this.unusedCorrections = new Map(
      plan.contents?.filter(({ content }) => content !== "none").map((each) => [correctionKey(each), each]),
    );
  }

  override member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void {
    const { typedBy, dump, delivered, path, name } = member;
    if (typedBy === "hand")
      this.unusedCorrections.delete(correctionKey(dump ? { path: dump, member: name } : { path: delivered ?? path }));
    this.members++;
    this.finder.add(member.dump ?? member.path, member.content, Boolean(dump));
    super.member(member, stored, findings);
  }

  override carried(file: CarriedRecord, stored: StoredFile): void {
    this.finder.add(file.path);
    super.carried(file, stored);
  }

  override dump(dump: DumpRecord): void {
    this.dumps.add((dump.delivered ?? dump.path).toLowerCase());
    super.dump(dump);
  }

  opened(path: string): void {
    this.archives.add(path.toLowerCase());
    this.finding({
      ...remark("ARCHIVE_OPENED", "It is an archive or a tape, and became a folder of the same name."),
      path,
    });
  }

  finish(): Discovery {
    const { plan } = this;
    const tell = (path: string, told: Remark): void => this.finding({ ...told, path });
    if (this.members === 0 && this.dumps.size === 0) {
      const extensions = plan.pdsLibraries.map(({ libraryExtension }) => `.${libraryExtension}`).join(", ") || "none";
      tell(
        ".",
        remark(
          "NO_MEMBERS",
          `The delivery holds no dump and no mainframe source file. If it should, ${plan.auto ? "" : "turn detection on, or "}add a library for the dumps' extension (known: ${extensions}).`,
        ),
      );
    }
    const isRead = (path: string): boolean => this.dumps.has(path) || this.archives.has(path);
    for (const { path } of plan.dumps.filter((own) => !isRead(own.path.toLowerCase())))
      tell(
        path,
        remark(
          "UNUSED_SETTINGS",
          "This path has settings of its own, but no such file was read. If the file was renamed, change the path.",
        ),
      );
    for (const { path } of this.unusedCorrections.values())
      tell(
        path,
        remark(
          "UNUSED_SETTINGS",
          "A content was set by hand for this file or one of its members, but no such was read. If it was renamed, set it again.",
        ),
      );
    const discovery = this.finder.finish();
    const { wrapper } = discovery;
    if (wrapper)
      tell(
        wrapper,
        remark(
          "WRAPPER_FOLDER",
          `Everything is inside the one folder ${wrapper}. Projects were looked for beneath it, and the paths were left as they are. Next time, open ${wrapper} and zip Mainframe and the folders beside it, not ${wrapper} itself.`,
        ),
      );
    return discovery;
  }
}
