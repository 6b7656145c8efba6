import { trustProcess } from "@/lib/console/actors/actor";
import { backup, restore } from "@/lib/console/backup/backup";
import { moveToPostgresql } from "@/lib/console/backup/move-to-postgresql";
import { verify } from "@/lib/console/backup/verify";
import { PdsError } from "@/lib/errors";
import { ROOT } from "@/lib/server/installation";
import { chooseDataFolder, isDataFolder } from "@/lib/store/data-folder";
import { openStore } from "@/lib/store/open-store";
import { counted, printable } from "@/lib/words";

/** A mistyped folder must not pass for an empty console that is in good order. */
export async function openExisting(data: string): Promise<void> {
  if (!isDataFolder(data))
    throw new PdsError("USAGE", `${data} is not a console's data folder. Name it with --data or PDS_DATA_DIR.`);
  trustProcess();
  await openStore({ data, root: ROOT });
}

export async function verifyCommand({ data }: { data: string }): Promise<void> {
  await openExisting(data);
  const { versions, files, faults } = await verify();
  console.log(
    [
      ...faults.map(printable),
      `${counted(files, "file")} in ${counted(versions, "version")} checked: ${counted(faults.length, "fault")}.`,
    ].join("\n"),
  );
  process.exitCode = faults.length > 0 ? 1 : 0;
}

export async function backupCommand(folder: string, { data }: { data: string }): Promise<void> {
  await openExisting(data);
  const gone = await backup({ folder, root: ROOT });
  if (gone.length > 0)
    throw new PdsError(
      "UNREADABLE_SOURCE",
      `The backup in ${folder} lacks ${counted(gone.length, "file")} that the data folder has lost, first ${gone[0]}. Run verify to see whose they are.`,
    );
  console.log(`The backup is in ${folder}.`);
}

export async function restoreCommand(folder: string, { data }: { data: string }): Promise<void> {
  trustProcess();
  await restore({ folder, data });
  await openStore({ data, root: ROOT });
  console.log(`Restored to ${data}.`);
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
