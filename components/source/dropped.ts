import { packTar } from "@/lib/sources/pack-tar";
import { fileNameOf, grouped } from "@/lib/words";

/** A file or a folder that was dropped or chosen. */
export interface Dropped {
  name: string;
  folder: boolean;
  /** Each path starts with the name. */
  files: { path: string; file: File }[];
}

/** What a file chooser gave. */
export function chosen(files: Iterable<File>): Dropped[] {
  const items = new Map<string, Dropped>();
  for (const file of files) {
    const path = file.webkitRelativePath || file.name;
    const [name = ""] = path.split("/");
    const item = items.get(name) ?? { name, folder: name !== path, files: [] };
    item.files.push({ path, file });
    items.set(name, item);
  }
  return [...items.values()];
}

async function filesIn(entry: FileSystemEntry, path: string): Promise<Dropped["files"]> {
  const asked = <Value>(
    ask: (resolve: (value: Value) => void, reject: (error: Error) => void) => void,
  ): Promise<Value> =>
    new Promise(ask).catch((cause) => {
      throw new Error(
        `${path} cannot be read, so nothing was added. Check that you may open it, or drop a ZIP of the folder.`,
        { cause },
      );
    });
  if (entry.isFile)
    return [{ path, file: await asked<File>((...ends) => (entry as FileSystemFileEntry).file(...ends)) }];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Dropped["files"][] = [];
  // A browser gives a hundred entries at a time.
  for (;;) {
    const entries = await asked<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (entries.length === 0) return found.flat();
    found.push(...(await Promise.all(entries.map((each) => filesIn(each, `${path}/${each.name}`)))));
  }
}

/** What a drop holds. It must be called within the event, after which the browser empties the transfer. */
export function droppedIn({ items }: DataTransfer): Promise<Dropped[]> {
  return Promise.all(
    [...items].flatMap((item): (Dropped | Promise<Dropped>)[] => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      if (!entry?.isDirectory) return chosen(file ? [file] : []);
      return [filesIn(entry, entry.name).then((files) => ({ name: entry.name, folder: true, files }))];
    }),
  );
}

/** Two of one name can come from different folders, and both are kept. The very same one twice is one. */
export function joined(old: Dropped[], added: Dropped[]): Dropped[] {
  const items = new Map(old.map((item) => [item.name, item]));
  for (const item of added) {
    let name = item.name;
    const differs = (other: Dropped | undefined): boolean =>
      other !== undefined && signatureOf([other], name.length) !== signatureOf([item], item.name.length);
    for (let number = 2; differs(items.get(name)); number++) name = `${number}/${item.name}`;
    items.set(name, {
      ...item,
      name,
      files: item.files.map(({ path, file }) => ({ file, path: name + path.slice(item.name.length) })),
    });
  }
  return [...items.values()];
}

const sortedFiles = (items: Dropped[]): Dropped["files"] =>
  items.flatMap(({ files }) => files).sort((a, b) => (a.path < b.path ? -1 : 1));

/** Changes with any file's name, size or date. */
function signatureOf(items: Dropped[], skipped = 0): string {
  let hash = 0n;
  for (const { path, file } of sortedFiles(items)) {
    const text = `${path.slice(skipped)}\0${file.size}\0${file.lastModified}`;
    let [one, other] = [0x811c9dc5, 5381];
    for (let at = 0; at < text.length; at++) {
      one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
      other = Math.imul(other, 0x5bd1e995) + text.charCodeAt(at);
    }
    hash = BigInt.asUintN(64, hash * 0x100000001b3n + (BigInt(one >>> 0) << 32n) + BigInt(other >>> 0));
  }
  return hash.toString(36);
}

/** One upload. */
export interface Parcel {
  name: string;
  body: Blob;
  /** The same for the same files, so that an upload of them can be resumed. */
  fingerprint: string;
}

/** One file goes as it is. One folder is the delivery's root, as it is on the command line. */
export function parcelOf(items: Dropped[]): Parcel {
  const [first, ...others] = items;
  const files = sortedFiles(items);
  const own = fileNameOf(first?.name ?? "");
  const alone = others.length === 0;
  const root = alone ? `${first?.name}/` : "";
  const body =
    (alone && !first?.folder && files[0]?.file) ||
    packTar(files.map(({ path, file }) => ({ file, path: path.slice(root.length) })));
  return {
    name: alone ? own : `${own} and ${grouped(others.length)} more`,
    body,
    fingerprint: `pds-${body.size}-${signatureOf(items)}`,
  };
}
