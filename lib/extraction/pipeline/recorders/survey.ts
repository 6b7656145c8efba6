import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { type Finding, type Remark, remark } from "@/lib/findings";
import { type Discovery, ProjectFinder } from "@/lib/inventory/projects";
import type { CarriedRecord, DumpRecord, MemberRecord } from "./records";
import { Relay } from "./relay";

/** At the end, says what holds for the delivery as a whole. */
export class Survey extends Relay {
  members = 0;
  private readonly dumps = new Set<string>();
  private readonly finder = new ProjectFinder();

  override member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void {
    this.members++;
    this.finder.add(member.dump ?? member.path, member.content);
    super.member(member, stored, findings);
  }

  override carried(file: CarriedRecord, stored: StoredFile): void {
    this.finder.add(file.path);
    super.carried(file, stored);
  }

  override dump(dump: DumpRecord): void {
    this.dumps.add(dump.path.toLowerCase());
    super.dump(dump);
  }

  finish(plan: ExtractionPlan): Discovery {
    const tell = (path: string, told: Remark): void => this.finding({ ...told, path });
    if (this.members === 0 && this.dumps.size === 0) {
      const extensions = plan.pdsLibraries.map(({ libraryExtension }) => `.${libraryExtension}`).join(", ") || "none";
      tell(
        ".",
        remark(
          "NO_MEMBERS",
          `The delivery holds no dump and no mainframe source file. If it should, add a library for the dumps' extension (known: ${extensions}).`,
        ),
      );
    }
    for (const { path } of plan.dumps.filter((own) => !this.dumps.has(own.path.toLowerCase())))
      tell(
        path,
        remark(
          "UNUSED_SETTINGS",
          "This path has settings of its own, but no such file was read. If the file was renamed, change the path.",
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
