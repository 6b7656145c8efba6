import type { NamedSample } from "@/components/dump-settings/SampleChooser";
import type { ActionResult } from "@/components/forms/action-result";
import { useAnswer } from "@/components/forms/use-answer";
import type { Sample } from "@/lib/dump/layout";
import { sampleFileAction } from "./actions";

/** The start of a delivered file, or `loading`, or `absent` where it cannot be read. An empty path names none. */
export function useSample(versionId: number, path: string): NamedSample | "loading" | "absent" | undefined {
  const answer = useAnswer(path, async (): Promise<ActionResult<[string, Sample | undefined]>> => {
    const result = path === "" ? undefined : await sampleFileAction({ versionId, path });
    return { ok: true, value: [path, result?.ok ? result.value : undefined] };
  });
  if (path === "") return undefined;
  if (answer?.ok === false) return "absent";
  const [answered, sample] = answer?.value ?? [];
  return answered !== path ? "loading" : sample ? { ...sample, name: path } : "absent";
}
