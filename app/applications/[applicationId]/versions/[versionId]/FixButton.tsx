"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import type { VersionAddress } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import { Only } from "@/components/shell/access";
import type { Fix } from "@/lib/console/fine-tuning/prepare-fix";
import { prepareFixAction } from "./actions";

// The preview brings the whole splitter and its code pages.
const FixDialog = dynamic(async () => (await import("./FixDialog")).FixDialog);

/** Leads from a finding to its dump's settings. */
export function FixButton({ version, findingId }: { version: VersionAddress; findingId: number }): ReactNode {
  const [fix, setFix] = useState<Fix>();
  return (
    <>
      <Only for="deliverer">
        <ActionButton size="small" variant="outlined" action={() => prepareFixAction({ findingId })} onDone={setFix}>
          Fix settings
        </ActionButton>
      </Only>
      {fix && <FixDialog versionId={version.id} fix={fix} onClose={() => setFix(undefined)} />}
    </>
  );
}
