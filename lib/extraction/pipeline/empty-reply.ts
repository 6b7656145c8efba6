import { type Remark, remark } from "@/lib/findings";
import { isReplyName } from "@/lib/inventory/references/request";
import type { DeliveredFile } from "./run";

/** What a transfer may make of an empty data set: line ends, blanks in ASCII or EBCDIC, and the end-of-file mark. */
const NOTHING = new Set([0x0a, 0x0d, 0x20, 0x1a, 0x15, 0x40]);

/** IEBPTPCH writes nothing for a member that it cannot find. `hasSettings` if the file would be read as a dump. */
export function explainEmptyReply(
  { followUp, whole, head, path }: DeliveredFile,
  hasSettings: boolean,
): Remark | undefined {
  if (!followUp || !whole || !head.every((byte) => NOTHING.has(byte))) return undefined;
  if (!hasSettings && !isReplyName(path)) return undefined;
  return remark(
    "EMPTY_REPLY",
    "The dump is empty, which means that none of the members was found in the library that the job named. Ask for another library to be tried, and remove this file under Fine-tune.",
  );
}
