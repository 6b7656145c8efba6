import { join } from "node:path";
import { trustProcess } from "@/lib/console/actors/actor";
import { saveApplication } from "@/lib/console/applications/save-application";
import { changeListSchema, compareVersions, pageOfChanges } from "@/lib/console/comparison/compare-versions";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { saveLibrary } from "@/lib/console/libraries/save-library";
import { addSourceFolder } from "@/lib/console/source-folders/change-source-folders";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { takeJob } from "@/lib/jobs/queue";
import { runJob } from "@/lib/server/run-job";
import { openStore } from "@/lib/store/open-store";
import { extract } from "./command-contests";
import type { Contest } from "./contest";
import { generateDump } from "./generate";
import { measure, median, shell } from "./measure";

/** Two versions of four times the usual members, at 1 kB each. The dump is renamed, and one member in a hundred changed. */
export const compare: Contest = async (folder, { members, rounds }) => {
  generateDump(join(folder, "OLD.COBX"), members * 4, 1000);
  shell(
    `sed 's/\\(PROGRAM-ID. P.*00\\)\\./\\1 INITIAL./' OLD.COBX > NEW.COBX; ${extract("OLD.COBX")}; mv out old; ${extract("NEW.COBX")}; mv out new`,
    folder,
  );
  trustProcess();
  await openStore({ data: join(folder, "data"), root: process.cwd() });
  await addSourceFolder({ path: folder });
  await saveLibrary({ library: { ...PREDEFINED_LIBRARY, libraryExtension: "COBX", libraryContent: "cobol-program" } });
  const applicationId = await saveApplication({ name: "Estate" });
  async function deliver(name: string): Promise<ExtractedVersion> {
    const versionId = await addVersion({ applicationId, name, source: { location: folder, path: name } });
    for (let job = await takeJob(); job; job = await takeJob()) await runJob(job);
    return getExtractedVersion({ versionId });
  }
  const pair = { base: await deliver("OLD.COBX"), version: await deliver("NEW.COBX") };
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    // The option changes each round, so that no answer is a remembered one.
    const { total } = await pageOfChanges(
      await compareVersions({ ...pair, ignoreNumbers: round % 2 === 0 }),
      changeListSchema.parse({}),
    );
    times[0].push((performance.now() - start) / 1000);
    if (total !== Math.ceil((members * 4) / 100)) throw new Error(`${total} members differ`);
    times[1].push(measure("diff -rq old/OLD.COBX new/NEW.COBX || true", folder).seconds);
  }
  return `${members * 4} members in ${median(times[0]).toFixed(2)} s, at worst ${Math.max(...times[0]).toFixed(2)} s; diff -rq ${median(times[1]).toFixed(2)} s`;
};
