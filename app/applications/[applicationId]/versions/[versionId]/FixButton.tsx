"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { type VersionAddress, versionHref } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { Only } from "@/components/shell/access";
import type { Fix } from "@/lib/console/fine-tuning/prepare-fix";
import { extractAgainAction, prepareFixAction } from "./actions";

// The preview brings the whole splitter and its code pages.
const FixDialog = dynamic(async () => (await import("./FixDialog")).FixDialog);

/** Leads from a finding to its dump's settings, and from there to a new extraction. */
export function FixButton({ version, findingId }: { version: VersionAddress; findingId: number }): ReactNode {
  const router = useRouter();
  const [step, setStep] = useState<Fix | "saved">();
  const close = (): void => setStep(undefined);
  return (
    <>
      <Only for="deliverer">
        <ActionButton size="small" variant="outlined" action={() => prepareFixAction({ findingId })} onDone={setStep}>
          Fix settings
        </ActionButton>
      </Only>
      {typeof step === "object" && (
        <FixDialog versionId={version.id} fix={step} onSaved={() => setStep("saved")} onClose={close} />
      )}
      {step === "saved" && (
        <ConfirmDialog
          title="The settings are saved"
          text="Extract this version again with them? Nothing has to be uploaded, and it keeps its content unless that succeeds."
          submitLabel="Extract again"
          destructive={false}
          action={() => extractAgainAction({ versionId: version.id })}
          done="The extraction has started."
          onDone={() => router.push(versionHref(version))}
          onClose={close}
        />
      )}
    </>
  );
}
