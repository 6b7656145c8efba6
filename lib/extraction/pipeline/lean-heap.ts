import { setFlagsFromString } from "node:v8";

/** With fewer files and members the heap is small anyway, and collecting it more often only costs time. */
const MANY = 50_000;
/** What a scan knows of so many takes some 150 MiB, and room for garbage on top of that is worth more collections. */
const VERY_MANY = 200_000;

let lean = false;

/** By default V8 lets a heap grow to four times what it holds, and it holds the name of everything that was written. */
export function keepHeapLean(names: number): void {
  if (lean || names < MANY) return;
  lean = true;
  setFlagsFromString("--heap-growing-percent=25");
}

export function keepHeapLeanForScan(files: number): void {
  keepHeapLean(files);
  if (files >= VERY_MANY) setFlagsFromString("--heap-growing-percent=10");
}
