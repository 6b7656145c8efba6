import { exclusionsOf } from "@/lib/extraction/settings/exclusions";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { correctionsOf, settingsFor } from "@/lib/extraction/settings/plan";
import type { Source } from "@/lib/sources/entry";
import type { InnerOptions } from "@/lib/sources/inner-archives";
import { withInnerArchives } from "@/lib/sources/inner-archives";

/** A source's files under the paths that a plan knows them by: with detection, those in inner archives too. */
export function filesOf(
  source: Source,
  plan: ExtractionPlan,
  { opens = () => true, onRead }: Partial<InnerOptions> = {},
): Source {
  if (!plan.auto) return source;
  const [exclusion, corrected] = [exclusionsOf(plan), correctionsOf(plan)];
  return withInnerArchives(source, {
    opens: (path) => opens(path) && !exclusion(path) && !corrected(path) && !settingsFor(plan, path),
    onRead,
  });
}
