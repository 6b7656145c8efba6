import type { Prisma } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";
import { isReadable } from "@/lib/extraction/member-scanner";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { Hashes, PackageRange } from "@/lib/extraction/outputs/package-hashes";
import type { PackageOutput } from "@/lib/extraction/outputs/package-output";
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

interface FileRows {
  members: Row<Prisma.MemberCreateManyInput>[];
  otherFiles: Row<Prisma.OtherFileCreateManyInput>[];
}

/** Keeps what an extraction reports as rows, until they are flushed to the database. */
export class RowRecorder implements Recorder {
  private readonly members: FileRows["members"] = [];
  private readonly otherFiles: FileRows["otherFiles"] = [];
  private readonly dumps: Row<Prisma.DumpCreateManyInput>[] = [];
  private readonly findings: Row<Prisma.FindingCreateManyInput>[] = [];

  private readonly extractionId: number;

  /** The rows of the last flush, whose files are hashed while the extraction goes on. */
  private hashing: Promise<FileRows> | undefined;

  constructor(
    private readonly writer: RowWriter,
    private readonly output: Pick<PackageOutput, "hashes">,
  ) {
    this.extractionId = writer.extractionId;
  }

  member(member: MemberRecord, { offset = 0 }: StoredFile, findings: Finding[]): void {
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
      sha256: "",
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

  carried({ path, bytes, delivered, unrecognised }: CarriedRecord, { offset = 0 }: StoredFile): void {
    const { extractionId } = this;
    this.otherFiles.push({
      extractionId,
      path,
      pathKey: searchKey(path),
      reason: null,
      bytes,
      offset,
      sha256: "",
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

  /** The rows of files are stored by the flush after theirs. */
  async flush(): Promise<void> {
    const earlier = this.hashing;
    this.hashing = this.withHashes({ members: this.members.splice(0), otherFiles: this.otherFiles.splice(0) });
    // A failure is taken up where it is awaited.
    this.hashing.catch(() => {});
    const { members = [], otherFiles = [] } = (await earlier) ?? {};
    await storeRows(this.writer, "Member", members);
    await storeRows(this.writer, "OtherFile", otherFiles);
    await storeRows(this.writer, "Dump", this.dumps);
    await storeRows(this.writer, "Finding", this.findings);
  }

  /** Stores all that is left. */
  async finish(): Promise<void> {
    await this.flush();
    await this.flush();
    await this.hashing;
  }

  private async withHashes(rows: FileRows): Promise<FileRows> {
    const { members } = rows;
    const carried = rows.otherFiles.filter(({ offset }) => offset !== null);
    const hashes = await this.output.hashes([
      ...members.map((member): PackageRange => [member.offset, member.bytes, isReadable(member)]),
      ...carried.map(({ offset, bytes }): PackageRange => [offset ?? 0, bytes ?? 0, false]),
    ]);
    for (const [at, member] of members.entries()) [member.sha256, member.cardHash] = hashes[at] as Hashes;
    for (const [at, file] of carried.entries()) [file.sha256] = hashes[members.length + at] as Hashes;
    return rows;
  }
}
