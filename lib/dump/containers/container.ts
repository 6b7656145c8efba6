import type { ByteReader } from "@/lib/dump/layout";
import type { Contents } from "./contents";
import type { DataSetReader } from "./data-set";

/** A kind of file that gives its own names and record lengths, and so needs no banner, margin or length. */
export interface Container {
  id: string;
  label: string;
  /** How `is` tells it, in words. */
  sign: string;
  is(head: Uint8Array, size: number | undefined): boolean;
  /** A reader of its bytes, which hands what they hold to `contents`. */
  open(contents: Contents): ByteReader;
  /** For one that is itself a data set of variable records, where the transfer has kept these apart. */
  openRecords?(contents: Contents): DataSetReader;
}
