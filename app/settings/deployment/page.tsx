import type { Metadata } from "next";
import type { ReactNode } from "react";
import { getDeploymentFolder } from "@/lib/console/deployments/deployment-folder";
import { SettingsPage } from "../SettingsPage";
import { DeploymentForm } from "./DeploymentForm";

export const metadata: Metadata = { title: "Deployment" };

export default async function DeploymentPage(): Promise<ReactNode> {
  return (
    <SettingsPage
      title="Deployment"
      note="When you accept a version, its files are written here for the analyzer, in a folder with the application's name. For one that is already accepted, choose Deploy on its page."
    >
      <DeploymentForm {...(await getDeploymentFolder())} />
    </SettingsPage>
  );
}
