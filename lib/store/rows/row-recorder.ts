import type { Prisma } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import type {
  CarriedRecord,
  DumpRecord,
  ExcludedRecord,
  MemberRecord,
  Recorder,
} from "@/lib/extraction/pipeline/recorders/records";
import { type Finding, SEVERITIES } from "@/lib/findings";
import type { RowWriter } from "./row-writer";
import { storeRows } from "./store-rows";

type Row<Input> = Required<Omit<Input, "id">>;

/** Keeps what an extraction reports as rows, until they are flushed to the database. */
export class RowRecorder implements Recorder {
  private readonly members: Row<Prisma.MemberCreateManyInput>[] = [];
  private readonly otherFiles: Row<Prisma.OtherFileCreateManyInput>[] = [];
  private readonly dumps: Row<Prisma.DumpCreateManyInput>[] = [];
  private readonly findings: Row<Prisma.FindingCreateManyInput>[] = [];

  private readonly extractionId: number;

  constructor(private readonly writer: RowWriter) {
    this.extractionId = writer.extractionId;
  }

  member(member: MemberRecord, { offset = 0, sha256 = "" }: StoredFile, findings: Finding[]): void {
    const { name, path, content, lines, bytes, aliases, statistics } = member;
    this.members.push({
      extractionId: this.extractionId,
      path,
      name,
      nameKey: searchKey([name, ...aliases].join(" ")),
      content,
      dump: member.dump ?? "",
      lines,
      bytes,
      offset,
      sha256,
      cardHash: null,
      aliases: aliases.join(" "),
      changed: statistics?.changed ?? null,
      changedBy: statistics?.user ?? null,
      statistics: statistics ? JSON.stringify(statistics) : null,
      findings: findings.length,
      delivered: member.delivered ?? null,
      typedBy: member.typedBy ?? null,
      severity: SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity)) ?? null,
    });
    for (const finding of findings) this.finding(finding);
  }

  carried({ path, bytes, delivered, unrecognised }: CarriedRecord, { offset = 0, sha256 = "" }: StoredFile): void {
    const { extractionId } = this;
    this.otherFiles.push({
      extractionId,
      path,
      pathKey: searchKey(path),
      reason: null,
      bytes,
      offset,
      sha256,
      delivered: delivered ?? null,
      unrecognised: unrecognised ?? false,
    });
  }

  excluded({ path, reason }: ExcludedRecord): void {
    const { extractionId } = this;
    this.otherFiles.push({
      extractionId,
      path,
      pathKey: searchKey(path),
      reason,
      bytes: null,
      offset: null,
      sha256: null,
      delivered: null,
      unrecognised: false,
    });
  }

  dump({ path, format, encoding, records, members, library, settings, detected, delivered }: DumpRecord): void {
    const { extractionId } = this;
    this.dumps.push({
      extractionId,
      path,
      format,
      encoding,
      records,
      members,
      library,
      settings: JSON.stringify(settings),
      detected: detected ?? false,
      delivered: delivered ?? null,
    });
  }

  finding({ code, severity, message, path, member, memberPath, line, count, width }: Finding): void {
    this.findings.push({
      extractionId: this.extractionId,
      code,
      rank: SEVERITIES.indexOf(severity),
      message,
      path,
      member: member ?? null,
      memberPath: memberPath ?? null,
      line: line ?? null,
      count: count ?? null,
      width: width ?? null,
    });
  }

  async flush(): Promise<void> {
    await storeRows(this.writer, "Member", this.members);
    await storeRows(this.writer, "OtherFile", this.otherFiles);
    await storeRows(this.writer, "Dump", this.dumps);
    await storeRows(this.writer, "Finding", this.findings);
  }
}
