import type { Download } from "@/lib/console/downloads/download";
import { recordDownload } from "@/lib/console/downloads/download";
import { textStream } from "@/lib/console/downloads/text-stream";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { VersionKey } from "@/lib/console/versions/version";
import { jsonPieces } from "@/lib/json-pieces";
import { gatherDeliveryReport } from "./delivery-report";
import { reportAsHtml } from "./report-as-html";

export async function downloadReport({ format, ...key }: VersionKey & { format: "html" | "json" }): Promise<Download> {
  const version = await getExtractedVersion(key);
  const report = await gatherDeliveryReport(version);
  return {
    name: await recordDownload(version, ` report.${format}`),
    type: format === "html" ? "text/html; charset=utf-8" : "application/json",
    body: textStream(format === "html" ? reportAsHtml(report) : jsonPieces(report)),
  };
}
