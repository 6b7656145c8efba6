import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound, type PageProps } from "@/app/pages";
import { withQuery } from "@/components/addresses";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { auditListSchema, listAudit } from "@/lib/console/audit/list-audit";
import { listAuditChoices } from "@/lib/console/audit/list-audit-choices";
import { SettingsPage } from "../SettingsPage";
import { AuditTable } from "./AuditTable";

export const metadata: Metadata = { title: "Audit" };

export default async function AuditPage({ searchParams }: PageProps): Promise<ReactNode> {
  const list = auditListSchema.parse(await searchParams);
  const [events, choices] = await orNotFound(Promise.all([listAudit(list), listAuditChoices()]));
  const href = withQuery("/settings/audit/export", { ...list, page: undefined, size: undefined, sort: undefined });
  return (
    <SettingsPage
      title="Audit"
      note="Who changed, delivered, accepted, deployed, viewed, downloaded or deleted what."
      actions={events.total > 0 && <DownloadButton href={href}>Export CSV</DownloadButton>}
    >
      <AuditTable events={events} choices={choices} />
    </SettingsPage>
  );
}
