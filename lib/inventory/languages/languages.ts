import { assembler } from "./assembler/assembler";
import { cics } from "./cics/cics";
import { cobol } from "./cobol/cobol";
import { controlCards } from "./control-cards/control-cards";
import { ims } from "./ims/ims";
import { jcl } from "./jcl/jcl";
import type { Language } from "./language";
import { language } from "./language";
import { otherLanguage } from "./other-language";
import { pli } from "./pli/pli";
import { rexx } from "./rexx/rexx";
import { sql } from "./sql/sql";

const text = language({
  family: "Other",
  contents: { other: { label: "Other text", extensions: ["txt"] } },
  readers: [],
});

/** Every language, in the order in which their contents are listed. An extension that two have means the later. */
const TABLE = [cobol, jcl, ims, cics, assembler, pli, rexx, controlCards, sql, otherLanguage, text];

type ContentOf<Each> = Each extends Language<infer Id> ? Id : never;

/** A kind of mainframe source. */
export type Content = ContentOf<(typeof TABLE)[number]>;

export const LANGUAGES = TABLE as Language<Content>[];
