"use client";

import type { ReactNode } from "react";
import { useMay } from "@/components/shell/access";
import { PageHeader } from "@/components/shell/PageHeader";
import { PageTabs } from "@/components/shell/PageTabs";

const TRAIL = [{ label: "Administration Center" }, { label: "Settings", href: "/settings/pds-libraries" }];

const TABS = [
  { label: "Mainframe libraries (PDS Dump)", href: "/settings/pds-libraries" },
  { label: "Source folders", href: "/settings/source-folders" },
  { label: "Deployment", href: "/settings/deployment" },
  { label: "Vendor names", href: "/settings/vendor-names" },
];

const FOR_ADMINISTRATORS = [
  { label: "Users", href: "/settings/users" },
  { label: "Audit", href: "/settings/audit" },
  { label: "Status", href: "/settings/status" },
];

interface Props {
  title: string;
  note: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function SettingsPage({ title, note, actions, children }: Props): ReactNode {
  const may = useMay("administrator");
  return (
    <>
      <PageHeader trail={TRAIL} title={title} note={may ? note : `${note} Only an administrator can change them.`}>
        {may && actions}
      </PageHeader>
      <PageTabs label="Settings" tabs={may ? [...TABS, ...FOR_ADMINISTRATORS] : TABS} />
      {children}
    </>
  );
}
