import type { Named } from "./reference";
import { keyOf } from "./reference";

export interface Needed extends Named {
  /** How many members refer to it. */
  users: number;
  /** For an absent name: the programs and jobs that need it, directly or not. Absent where an earlier release checked. */
  blocks?:
    | { programs: number; jobs: number /** There are too many ways to them to count all. */; atLeast?: true }
    | undefined;
}

/** How many members of a content were looked through for references. */
export interface Coverage {
  content: string;
  scanned: number;
  notScanned: number;
}

/** Raised when the scanners learn to find more, so that a version checked before then says so. */
export const SCANNERS = 3;

/** What a delivery refers to and lacks. It holds no opinion on which names matter: see `completeness.ts`. */
export interface Inventory {
  /** The `SCANNERS` that took it. */
  scanners: number;
  coverage: Coverage[];
  absent: Needed[];
  /** The variables and symbols that stand where a name would. */
  unresolved: Needed[];
  /** The programs that were scanned whole. */
  programs: number;
  /** Those that lack copybooks, however deeply nested, grouped by which they lack. */
  gaps: { copybooks: string[]; programs: number }[];
  /** The paths are in search order. */
  namesakes: { name: string; paths: string[]; identical: boolean }[];
  duplicateProgramIds: { name: string; paths: string[] }[];
  unusedCopybooks: string[];
}

export const blocked = ({ blocks }: Needed): number => (blocks ? blocks.programs + blocks.jobs : 0);

/** What blocks the most comes first. */
export const ranked = (a: Needed, b: Needed): number =>
  blocked(b) - blocked(a) || b.users - a.users || (keyOf(a) < keyOf(b) ? -1 : 1);
