import { csvDownload } from "@/lib/console/downloads/csv";
import type { Download } from "@/lib/console/downloads/download";
import { recordDownload } from "@/lib/console/downloads/download";
import { getBrowsableVersion } from "@/lib/console/versions/get-version";
import type { VersionKey } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { contentLabel } from "@/lib/inventory/contents";
import { type MemberList, memberQuery } from "./list-members";

const COLUMNS = [
  "Name",
  "Content",
  "Dump",
  "Path",
  "Lines",
  "Bytes",
  "Findings",
  "Aliases",
  "Changed",
  "Changed by",
  "SHA-256",
];
const BATCH = 500;

async function* rows(extractionId: number, list: MemberList): AsyncGenerator<unknown[]> {
  const ids = (await db().member.findMany({ ...memberQuery(extractionId, list), select: { id: true } })).map(
    ({ id }) => id,
  );
  for (let at = 0; at < ids.length; at += BATCH) {
    const batch = ids.slice(at, at + BATCH);
    const byId = new Map(
      (await db().member.findMany({ where: { id: { in: batch } } })).map((member) => [member.id, member]),
    );
    for (const id of batch) {
      const member = byId.get(id);
      if (!member) throw new Error("The version was replaced while its list was downloaded");
      const { name, content, dump, path, lines, bytes, findings, aliases, changed, changedBy, sha256 } = member;
      yield [name, contentLabel(content), dump, path, lines, bytes, findings, aliases, changed, changedBy, sha256];
    }
  }
}

/** Every page of the member list, filtered and sorted as it is on the screen. */
export async function downloadMemberList({ list, ...key }: VersionKey & { list: MemberList }): Promise<Download> {
  const version = await getBrowsableVersion(key);
  return csvDownload(await recordDownload(version, " members.csv"), COLUMNS, rows(version.content.extractionId, list));
}
