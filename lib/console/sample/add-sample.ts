import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { requireRole } from "@/lib/console/actors/actor";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import { db } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { storeUpload } from "@/lib/store/uploads";
import { COPYBOOKS, LOOSE_FILES } from "./sample-source";

const NAME = "Lending library (sample)";

const linesOf = (text: string): string[] => text.split("\n").slice(1);

/** The copybooks go into a dump as IEBPTPCH punches it. */
async function sampleZip(): Promise<Uint8Array> {
  const cards = Object.entries(COPYBOOKS).flatMap(([name, text]) => [`MEMBER NAME  ${name}`, ...linesOf(text)]);
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
  await zip.add("Mainframe/LIBRARY.COPYX", new TextReader(cards.map((card) => `V${card.padEnd(80)}\r\n`).join("")));
  for (const [path, text] of Object.entries(LOOSE_FILES))
    await zip.add(`Mainframe/${path}`, new TextReader(`${linesOf(text).join("\n")}\n`));
  return zip.close();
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
  return { applicationId, versionId: await addVersion({ applicationId, name, source: { uploadId } }) };
}
