import * as z from "zod";
import { chooseBase } from "@/lib/console/comparison/choose-base";
import { changeListSchema, compareVersions, pageOfChanges } from "@/lib/console/comparison/compare-versions";
import { findMissingChange, getCompleteness } from "@/lib/console/completeness/get-completeness";
import { listNeeds, needListSchema } from "@/lib/console/completeness/list-uses";
import { downloadRequest, REQUEST_FORMATS } from "@/lib/console/completeness/request-missing";
import { downloadFile, downloadVersion } from "@/lib/console/review/downloads";
import { downloadExtractionReport } from "@/lib/console/review/extraction-report";
import { findingListSchema, listFindings } from "@/lib/console/review/list-findings";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { getBrowsableVersion, getExtractedVersion } from "@/lib/console/versions/get-version";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { isProvisional } from "@/lib/console/versions/version";
import { downloadReport } from "@/lib/console/workflow/download-report";
import { getVerdict } from "@/lib/console/workflow/get-verdict";
import { PdsError } from "@/lib/errors";
import { type Operation, operation } from "./operation";
import { comparison, finding, member, missing, pageOf, verdict } from "./replies";

function read<Query>(
  name: string,
  summary: string,
  details: Pick<Operation<Query>, "query" | "reply">,
  run: (version: ExtractedVersion, query: Query) => Promise<unknown>,
  get = getExtractedVersion,
): Operation {
  return operation(`GET /versions/{id}/${name}`, {
    summary,
    role: "viewer",
    ...details,
    run: async ({ id, query }) => run(await get({ versionId: id }), query),
  });
}

async function members(version: ExtractedVersion, query: z.infer<typeof memberListSchema>): Promise<unknown> {
  const page = await listMembers(version.content.extractionId, query, isProvisional(version));
  return {
    ...page,
    rows: page.rows.map((row) => ({ ...row, dump: row.dump || null, aliases: row.aliases.split(" ").filter(Boolean) })),
  };
}

async function compare(version: ExtractedVersion, query: z.infer<typeof changeListSchema>): Promise<unknown> {
  const base = await chooseBase(version, query.with);
  if (!base || base.id !== (query.with ?? base.id))
    throw new PdsError(
      "NOT_FOUND",
      "There is no such version to compare with. Name another extracted version of this application in `with`.",
    );
  const compared = await compareVersions({ version, base, ignoreNumbers: query.numbers !== "compared" });
  return {
    ...(await pageOfChanges(compared, query)),
    base,
    counts: compared.counts,
    drops: compared.drops,
    missing: await findMissingChange(base, version),
  };
}

const formats = <const Format extends string>(...all: [Format, ...Format[]]) =>
  z.object({ format: z.enum(all).default(all[0] as never) });

export const CONTENT_OPERATIONS = [
  read("verdict", "Get its verdict, with the reasons", { reply: verdict }, (version) => getVerdict(version)),
  read("members", "List its members", { query: memberListSchema, reply: pageOf(member) }, members, getBrowsableVersion),
  read(
    "file",
    "Get the text of a member, or a carried-over file",
    { query: z.object({ path: z.string("Give the file's path") }), reply: ["application/octet-stream"] },
    ({ id }, { path }) => downloadFile({ versionId: id, path }),
    getBrowsableVersion,
  ),
  read("findings", "List its findings", { query: findingListSchema, reply: pageOf(finding) }, ({ content }, query) =>
    listFindings(content.extractionId, query),
  ),
  read(
    "missing",
    "List what it refers to and lacks",
    { query: needListSchema, reply: pageOf(missing) },
    async (version, query) =>
      listNeeds(version.content.extractionId, (await getCompleteness(version)).missing, query, { shown: 100 }),
  ),
  read(
    "unresolved",
    "List the variables and symbols whose values are not known",
    { query: needListSchema, reply: pageOf(missing) },
    async (version, query) =>
      listNeeds(version.content.extractionId, (await getCompleteness(version)).unresolved, query, {
        variable: true,
        shown: 100,
      }),
  ),
  read(
    "request",
    "Get the IEBPTPCH job, the Zowe CLI script or the list that asks for what is missing",
    { query: formats(...REQUEST_FORMATS), reply: ["text/plain", "text/csv"] },
    ({ id }, { format }) => downloadRequest({ versionId: id, format }),
  ),
  read(
    "comparison",
    "Compare it with the version `with`, by default the current one",
    { query: changeListSchema, reply: comparison },
    compare,
  ),
  read(
    "extraction",
    "Get the report that `pds-console extract --json` would print",
    { reply: ["application/json"] },
    ({ id }) => downloadExtractionReport({ versionId: id }),
  ),
  read(
    "report",
    "Get the delivery report",
    { query: formats("json", "html"), reply: ["application/json", "text/html"] },
    ({ id }, { format }) => downloadReport({ versionId: id, format }),
  ),
  read(
    "download",
    "Get all its files as a ZIP; with workspace=true, also search paths for editors and a file for each alias",
    {
      query: z.object({ workspace: z.enum(["true", "false"]).optional().catch(undefined) }),
      reply: ["application/zip"],
    },
    ({ id }, { workspace }) => downloadVersion({ versionId: id, workspace: workspace === "true" }),
  ),
];
