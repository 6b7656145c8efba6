import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { listApiKeys } from "@/lib/console/access/api-keys";
import { currentActor } from "@/lib/console/actors/actor";
import { AccountHeader } from "./AccountHeader";
import { ApiKeys } from "./ApiKeys";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  if (!currentActor()?.userId) redirect("/settings/users");
  return (
    <>
      <AccountHeader />
      <ApiKeys keys={await listApiKeys()} />
    </>
  );
}
