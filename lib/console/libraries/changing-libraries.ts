import { isDeepStrictEqual } from "node:util";
import { audit } from "@/lib/console/audit/audit";
import { exclusively, type Transaction } from "@/lib/db/database";
import { storedLibraries } from "./library-rows";

/** Changes the table in one transaction, and records each library that it adds, changes or deletes. */
export function changingLibraries<T>(change: (transaction: Transaction) => Promise<T>): Promise<T> {
  return exclusively(async (transaction) => {
    const read = async () =>
      new Map((await storedLibraries(transaction)).map(({ id, revision: _, ...library }) => [id, library]));
    const old = await read();
    const result = await change(transaction);
    const now = await read();
    for (const [id, { libraryExtension }] of new Map([...old, ...now])) {
      const [before, after] = [old.get(id), now.get(id)];
      if (!isDeepStrictEqual(before, after))
        await audit(
          `${before ? (after ? "Changed" : "Deleted") : "Added"} a library`,
          libraryExtension,
          { before, after },
          transaction,
        );
    }
    return result;
  });
}
