import { Readable } from "node:stream";
import { csvDownload } from "@/lib/console/downloads/csv";
import type { Download } from "@/lib/console/downloads/download";
import { recordDownload } from "@/lib/console/downloads/download";
import { currentLibraries } from "@/lib/console/libraries/library-rows";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { ExtractedVersion, VersionContent, VersionKey } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { readByLists } from "@/lib/db/in-lists";
import { Groups } from "@/lib/inventory/references/groups";
import { type PunchJob, writePunchJob } from "@/lib/inventory/references/punch-job";
import { KINDS, keyOf, type Named } from "@/lib/inventory/references/reference";
import { type Lacking, type MemberRequest, memberNameFor, planRequest } from "@/lib/inventory/references/request";
import { isMemberName } from "@/lib/inventory/references/short-names";
import { writeZoweScript } from "@/lib/inventory/references/zowe-script";
import { getCompleteness } from "./get-completeness";
import { withFirstUses } from "./with-first-uses";

/** A spreadsheet's cell holds 32,767 characters. */
const USES_IN_A_CELL = 100;

export const REQUEST_FORMATS = ["jcl", "zowe", "csv"] as const;
export type RequestFormat = (typeof REQUEST_FORMATS)[number];

/** The languages that refer to a name decide which library holds it, and how a long one is cut. */
async function withLanguages({ extractionId, summary }: VersionContent, missing: Named[]): Promise<Lacking[]> {
  if (!summary.contents.some(({ content }) => content === "pli" || content === "assembler")) return missing;
  const matters = ({ kind, name }: Named): boolean =>
    kind === "copybook" || (kind === "program" && !isMemberName(name));
  const found = await readByLists(
    missing.filter(matters).map(({ name }) => name),
    (names) => db().$queryRaw<Lacking[]>`
      SELECT DISTINCT r."kind", r."name", CASE WHEN m."content" IN ('pli', 'assembler') THEN m."content" END AS "language"
      FROM "Reference" r CROSS JOIN "Member" m
      WHERE r."extractionId" = ${extractionId} AND r."name" IN (${Prisma.join(names)}) AND NOT r."variable"
        AND m."extractionId" = r."extractionId" AND m."path" = r."path"`,
  );
  const [wanted, known] = [new Set(missing.filter(matters).map(keyOf)), new Set(found.map(keyOf))];
  const others = missing.filter((need) => !matters(need) || !known.has(keyOf(need)));
  return [...found.filter((each) => wanted.has(keyOf(each))), ...others];
}

export interface RequestState extends MemberRequest, Pick<PunchJob, "absent"> {
  /** The follow-up dumps that held no member. */
  emptyReplies: string[];
}

/** What a request for these names would and would not ask for. */
export async function getRequest({ content }: ExtractedVersion, missing: Named[]): Promise<RequestState> {
  const request = planRequest(await withLanguages(content, missing));
  const where = { extractionId: content.extractionId, code: "EMPTY_REPLY" };
  const anyEmpty = content.summary.findings.some(({ code }) => code === where.code);
  const empty = anyEmpty ? await db().finding.findMany({ where, select: { path: true } }) : [];
  const { absent } = writePunchJob(request, await currentLibraries());
  return { ...request, absent, emptyReplies: empty.map(({ path }) => path) };
}

/** What to send to the mainframe team: the list of what is missing, or the job or the script that fetches it. */
export async function downloadRequest({ format, ...key }: VersionKey & { format: RequestFormat }): Promise<Download> {
  const version = await getExtractedVersion(key);
  const { missing } = await getCompleteness(version);
  const lacking = await withLanguages(version.content, missing);
  const name = await recordDownload(version, ` missing.${format === "zowe" ? "sh" : format}`);
  if (format !== "csv") {
    const request = planRequest(lacking);
    const text = format === "jcl" ? writePunchJob(request, await currentLibraries()).text : writeZoweScript(request);
    return { name, type: "text/plain; charset=utf-8", body: Readable.from([Buffer.from(text)]) };
  }
  const members = new Groups<string>();
  for (const need of lacking) members.add(keyOf(need), memberNameFor(need) ?? "");
  async function* rows(): AsyncGenerator<unknown[]> {
    for await (const need of withFirstUses(version.content.extractionId, missing, false, USES_IN_A_CELL)) {
      yield [
        KINDS[need.kind].label,
        need.name,
        need.users,
        isMemberName(need.name) ? "yes" : "no",
        need.usedBy.map(({ path, line }) => `${path}:${line}`).join(", "),
        [...new Set(members.get(keyOf(need)))].join(" ").trim(),
      ];
    }
  }
  return csvDownload(
    name,
    ["Kind", "Name", "Members that need it", "Valid member name", "First uses", "Member asked for"],
    rows(),
  );
}
