import { trustProcess } from "@/lib/console/actors/actor";
import { backup, restore } from "@/lib/console/backup/backup";
import { moveToPostgresql } from "@/lib/console/backup/move-to-postgresql";
import { recover } from "@/lib/console/backup/recover";
import { checkedInWords, verify } from "@/lib/console/backup/verify";
import { PdsError } from "@/lib/errors";
import { ROOT } from "@/lib/server/installation";
import { chooseDataFolder, isDataFolder } from "@/lib/store/data-folder";
import { openStore } from "@/lib/store/open-store";
import { counted, printable } from "@/lib/words";

/** A mistyped folder must not pass for an empty console that is in good order. */
export async function openExisting(data: string, adopt = false): Promise<void> {
  if (!isDataFolder(data) && !(adopt && process.env.DATABASE_URL))
    throw new PdsError("USAGE", `${data} is not a console's data folder. Name it with --data or PDS_DATA_DIR.`);
  trustProcess();
  await openStore({ data, root: ROOT, adopt });
}

export async function verifyCommand({ data }: { data: string }): Promise<void> {
  await openExisting(data);
  const result = await verify();
  const { faults, unhashed, setAside } = result;
  for (const fault of faults) console.log(printable(fault));
  if (unhashed > 0)
    console.log(`Only the size of ${counted(unhashed, "original")} was checked: a worker has yet to record a hash.`);
  if (setAside > 0)
    console.log(`Not checked: ${counted(setAside, "file")} that the database does not know. See pds-console recover.`);
  console.log(checkedInWords(result));
  process.exitCode = faults.length > 0 ? 1 : 0;
}

export async function backupCommand(folder: string, { data }: { data: string }): Promise<void> {
  await openExisting(data);
  await backup({ folder, root: ROOT });
  console.log(`The backup is in ${folder}.`);
}

export async function restoreCommand(folder: string, { data }: { data: string }): Promise<void> {
  trustProcess();
  await restore({ folder, data });
  await openStore({ data, root: ROOT });
  console.log(`Restored to ${data}.`);
  await verifyCommand({ data });
}

export async function recoverCommand({ data, adopt }: { data: string; adopt?: boolean }): Promise<void> {
  await openExisting(data, adopt);
  const recovered = await recover();
  for (const { title, whole } of recovered)
    console.log(printable(whole ? `Recovered ${title}.` : `Added ${title}, from a file that nothing describes.`));
  console.log(
    recovered.length > 0
      ? "The console's worker now scans them for references. None was made current."
      : "Nothing is set aside.",
  );
  await verifyCommand({ data });
}

export async function moveCommand({ data }: { data: string }): Promise<void> {
  trustProcess();
  chooseDataFolder(data);
  console.log(
    `${counted(await moveToPostgresql({ root: ROOT }), "row")} moved. From now on, start the console with this DATABASE_URL.`,
  );
  await verifyCommand({ data });
}
