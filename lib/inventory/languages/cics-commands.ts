import type { Kind } from "@/lib/inventory/references/reference";

/**
 * The options of an EXEC CICS command that name something, and what they name. `verb` is the word after CICS, and `has`
 * says whether the command gives an option a value.
 */
export function namingOptions(verb: string, has: (option: string) => boolean): [option: string, kind: Kind][] {
  if (/^(LINK|XCTL|LOAD|HANDLE)$/.test(verb) && has("PROGRAM")) return [["PROGRAM", "program"]];
  // Without MAPSET, the mapset has the map's name.
  if (/^(SEND|RECEIVE)$/.test(verb) && has("MAP")) return [[has("MAPSET") ? "MAPSET" : "MAP", "mapset"]];
  return /^(START|RETURN|RUN)$/.test(verb) && has("TRANSID") ? [["TRANSID", "transaction"]] : [];
}

/** The field that holds the running transaction. To start that again needs nothing new. */
export const OWN_TRANSACTION = "EIBTRNID";
