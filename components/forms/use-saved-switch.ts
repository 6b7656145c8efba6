import { useOptimistic, useTransition } from "react";
import { useAnnounce } from "@/components/shell/Announcer";
import type { ActionResult } from "./action-result";
import { settled } from "./action-result";

/** A switch that is saved as it is flipped. It shows the new position at once, and springs back if the save fails. */
export function useSavedSwitch(
  saved: boolean,
  save: (on: boolean) => Promise<ActionResult>,
): [on: boolean, flip: (on: boolean) => void] {
  const announce = useAnnounce();
  const [, startTransition] = useTransition();
  const [shown, show] = useOptimistic(saved);
  async function flip(on: boolean): Promise<void> {
    show(on);
    const result = await settled(save(on));
    if (!result.ok) announce(result.message, "error");
  }
  return [shown, (on) => startTransition(() => flip(on))];
}
