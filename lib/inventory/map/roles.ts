import type { Kind } from "@/lib/inventory/references/reference";

/** What a member or a name is on the map, from what starts work to what is only read. */
export const ROLES = {
  job: ["job", "jobs"],
  /** A CSD member, or the macros that define IMS transactions. */
  definition: ["definition", "definitions"],
  transaction: ["transaction", "transactions"],
  include: ["include", "includes"],
  procedure: ["procedure", "procedures"],
  program: ["program", "programs"],
  "control-card": ["control card", "control cards"],
  copybook: ["copybook", "copybooks"],
  macro: ["macro", "macros"],
  mapset: ["mapset", "mapsets"],
  psb: ["PSB", "PSBs"],
  dbd: ["DBD", "DBDs"],
  other: ["other member", "other members"],
} as const satisfies Record<Kind | "job" | "definition" | "other", [one: string, many: string]>;

export type Role = keyof typeof ROLES;
export const ROLE_IDS = Object.keys(ROLES) as [Role, ...Role[]];

/** For a content: its usual role, then those that it takes when it is referred to only as that. */
const BY_CONTENT: Record<string, [Role, ...Kind[]]> = {
  "cobol-program": ["program", "copybook"],
  "cobol-copybook": ["copybook", "program"],
  pli: ["program", "copybook"],
  assembler: ["program", "macro", "copybook"],
  rexx: ["program"],
  "jcl-job": ["job", "procedure", "include"],
  "jcl-procedure": ["procedure", "include"],
  "jcl-include": ["include", "procedure"],
  "cics-bms": ["mapset"],
  "cics-csd": ["definition"],
  "ims-transaction": ["definition"],
  "ims-psb": ["psb"],
  "ims-dbd": ["dbd"],
  "control-card": ["control-card"],
};

/** One content holds PL/I's programs and its includes, so the references to a member have a say. */
export function roleOf(content: string | undefined, referredAs: readonly Kind[]): Role {
  const roles = BY_CONTENT[content ?? ""];
  if (!roles) return referredAs[0] ?? "other";
  return roles.find((role) => (referredAs as Role[]).includes(role)) ?? roles[0];
}
