import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { requireRole } from "@/lib/console/actors/actor";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import { db } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { storeUpload } from "@/lib/store/uploads";
import { COPYBOOKS, JOBS, MAP, PROGRAMS } from "./sample-source";

const NAME = "Lending library (sample)";

const linesOf = (text: string): string[] => text.split("\n").slice(1);

const textOf = (lines: string[]): string => lines.map((line) => `${line}\r\n`).join("");

async function zipOf(files: Record<string, string | Uint8Array>): Promise<Uint8Array> {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
  for (const [path, content] of Object.entries(files))
    await zip.add(path, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  return zip.close();
}

/** As untidy as a real delivery: a punch that a library reads, a deck that none does, an inner ZIP, and members without extensions. */
async function sampleZip(): Promise<Uint8Array> {
  const cards = (members: Record<string, string>, banner: string): string[] =>
    Object.entries(members).flatMap(([name, text]) => [banner + name, ...linesOf(text)]);
  return zipOf({
    "Mainframe/LIBRARY.COPYX": textOf(cards(COPYBOOKS, "MEMBER NAME  ").map((card) => `V${card.padEnd(80)}`)),
    "Mainframe/LIBRARY.SOURCE.txt": textOf(cards(PROGRAMS, "./ ADD NAME=")),
    "Mainframe/jobs.zip": await zipOf(
      Object.fromEntries(Object.entries(JOBS).map(([name, text]) => [name, textOf(linesOf(text))])),
    ),
    "Mainframe/maps/BOOKSET": textOf(linesOf(MAP)),
    "README.md": "# Lending library\n\nA sample application for PDS Console.\n",
  });
}

/** Delivers the sample application as an upload, so that it takes the way that any other does. */
export async function addSample(): Promise<{ applicationId: number; versionId: number }> {
  requireRole("deliverer");
  const uploadId = await storeUpload("sample.zip", await sampleZip());

  const nameKey = folded(NAME);
  const { id: applicationId } = await db().application.upsert({
    where: { nameKey },
    create: { name: NAME, nameKey },
    update: {},
  });
  const name = await suggestVersionName({ applicationId });
  return { applicationId, versionId: await addVersion({ applicationId, name, source: { uploadId }, auto: true }) };
}
