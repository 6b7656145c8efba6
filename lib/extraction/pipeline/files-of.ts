import { exclusionsOf } from "@/lib/extraction/settings/exclusions";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { correctionsOf, settingsFor } from "@/lib/extraction/settings/plan";
import { sourceContentOf } from "@/lib/inventory/contents";
import type { Source } from "@/lib/sources/entry";
import type { InnerOptions } from "@/lib/sources/inner-archives";
import { withInnerArchives } from "@/lib/sources/inner-archives";

/** A source's files under the paths that a plan knows them by: with detection, those in inner archives and on tapes too. */
export function filesOf(
  source: Source,
  plan: ExtractionPlan,
  { opens = () => true, onRead }: Partial<InnerOptions> = {},
): Source {
  const [exclusion, corrected] = [exclusionsOf(plan), correctionsOf(plan)];
  const wanted = (path: string): boolean => opens(path) && !exclusion(path) && !corrected(path);
  return withInnerArchives(source, {
    opens: (path) => plan.auto === true && wanted(path) && !settingsFor(plan, path),
    // Settings that call a tape a dump ask for its members too.
    opensTape: (path) =>
      ((plan.auto && !sourceContentOf(path)) || settingsFor(plan, path) !== undefined) && wanted(path),
    onRead,
  });
}
