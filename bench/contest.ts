import { resolve } from "node:path";

import type { Corpus } from "./corpus";

export interface Options {
  members: number;
  rounds: number;
  /** What the command line's dumps are made of. */
  corpus: Corpus;
}

/** Works in an empty folder, and gives its result in words. */
export type Contest = (folder: string, options: Options) => string | Promise<string>;

export const PROGRAM = resolve("dist/pds-console.js");
