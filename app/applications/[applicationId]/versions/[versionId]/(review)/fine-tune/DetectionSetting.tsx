"use client";

import type { ReactNode } from "react";
import { DetectionSwitch } from "@/app/applications/DetectionSwitch";
import { useSavedSwitch } from "@/components/forms/use-saved-switch";
import { useMay } from "@/components/shell/access";
import type { Version } from "@/lib/console/versions/version";
import { setDetectionAction } from "../../actions";

export function DetectionSetting({
  version: { id: versionId, state, configuration },
}: {
  version: Version;
}): ReactNode {
  const opened = useMay("deliverer") && state === "opened";
  const [on, flip] = useSavedSwitch(configuration.auto ?? false, (auto) => setDetectionAction({ versionId, auto }));
  return <DetectionSwitch on={on} disabled={!opened} onChange={flip} />;
}
