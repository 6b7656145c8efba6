import { type Classification, conclude } from "./classify";
import { accompanies, CONTENT_IDS, CONTENTS, type Content, sourceContentOf } from "./contents";
import type { Candidate } from "./typing/candidate";
import { isForeignText } from "./typing/foreign-lines";
import { Lines } from "./typing/lines";
import { foreignByName, isDataSetName, isInOtherProject, otherContentOf } from "./typing/names";
import { usualOpening } from "./typing/openings";
import { placesOf } from "./typing/places";
import { type Evidence, GLANCE, THOROUGH, weigh } from "./typing/weigh";

export { hasSourceExtension, isForeignName } from "./typing/names";

export interface Clues {
  /** The path as delivered. For a member of a dump, the dump's path, a slash and the member's name. */
  path: string;
  /** The name of the archive or folder that the path starts in. */
  origin?: string | undefined;
  /** Its first lines, in UTF-8 or 8-bit ASCII. */
  text: Uint8Array;
  /** `text` is all of it. */
  whole: boolean;
  /** What the members that refer to its name expect it to be. */
  referredAs?: Content | undefined;
  /** What most members of its dump are. */
  among?: Content | undefined;
  /** A member's text alone does not make it cards or DDL, which would change its name from `.txt`. */
  wary?: boolean | undefined;
}

export interface Typing {
  /** Absent for what is not mainframe source, or not known to be. */
  content?: Content;
  /** What decided. With `nothing`, it is not known what the file is. */
  by: "extension" | "text" | "place" | "reference" | "nothing";
  /** Where its text is too short to tell: the contents that `referredAs` could make it. */
  open?: Content[];
}

/** Enough for the longest comment before a program. */
export const TYPED_BYTES = 64 * 1024;

const related = (a: Content, b: Content): boolean => CONTENTS[a].language === CONTENTS[b].language;

/** Steps may be a job's or a procedure's. COBOL that starts no program can only be copied, so it needs no clue. */
const needsClues = ({ unsettled, content }: Classification): boolean => unsettled && content !== "cobol-copybook";

/** The reading of a text as this content, unless the text rules it out. */
function readingAs(content: Content, { candidates }: Evidence): Candidate | undefined {
  const { language } = CONTENTS[content];
  return candidates.find(
    (each) => each.language === language && (language.readers.length === 1 || each.reader.content() === content),
  );
}

/** What a text that is no known source is: plainly something else, or not known. */
function untyped(text: Uint8Array): Typing {
  return { by: isForeignText(new Lines(text).take(40)) ? "text" : "nothing" };
}

/** Whether a text is plainly not what its extension says. */
function overrules(found: Classification, named: Content): boolean {
  if (!found.plain || found.content === named || (accompanies(found.content) && found.unsettled)) return false;
  if (!related(found.content, named))
    // Whatever is written in macros is assembler too, so that says nothing against a narrower extension.
    return found.content !== "assembler" || !["IMS", "CICS"].includes(CONTENTS[named].language.family);
  // `jcl` is used for all JCL and `cbl` for all COBOL, and a copybook may hold the start of a program.
  return !found.unsettled && named !== "jcl-job" && CONTENTS[named].language.family !== "Cobol";
}

function permits(evidence: Evidence, found: Classification | undefined, content: Content, needsHint: boolean): boolean {
  const reading = readingAs(content, evidence);
  if (!reading) return false;
  if (reading === evidence.best) return found?.content === content || found?.unsettled === true;
  return !evidence.plain && reading.fits && (reading.hinted || !needsHint);
}

/** What the references to a text, or the names around it, make of one that does not tell by itself. */
function byClues(clues: Clues, evidence: Evidence, found: Classification | undefined): Typing | undefined {
  const { path, origin, referredAs, among } = clues;
  const allows = (content: Content, needsHint: boolean): boolean => permits(evidence, found, content, needsHint);
  if (referredAs && allows(referredAs, false)) return { content: referredAs, by: "reference" };
  if (referredAs === "control-card" && allows("sql-ddl", false)) return { content: "sql-ddl", by: "reference" };
  if (among && allows(among, false)) return { content: among, by: "place" };
  // A program shows itself by its first statement, so a text among programs that has none is a part of one.
  const place = placesOf(path, origin)
    .map((each) => (each === "cobol-program" ? "cobol-copybook" : each))
    .map((each) => (found && accompanies(each) && accompanies(found.content) ? found.content : each))
    .find((each) => allows(each, true));
  return place && { content: place, by: "place" };
}

/** Waiting for references costs a second reading of the delivery, so it is asked for only where they could matter. */
function isOpen({ candidates, best }: Evidence, found: Classification | undefined, typed: boolean): boolean {
  if (!typed) return candidates.some((each) => each.fits || each === best);
  if (found && needsClues(found)) return !accompanies(found.content);
  return (
    candidates.filter((each) => each === best || (each.fits && each.hinted && each.score >= (best?.score ?? 0)))
      .length > 1
  );
}

/** `guesses` if the best evidence will do where none is plain. */
function byText(clues: Clues, text: Uint8Array, enough: number, guesses: boolean): Typing {
  const evidence = weigh(text, enough);
  const found = conclude(evidence);
  // Any database has DDL, so a loose file's must be plainly for z/OS.
  const told = found && !(accompanies(found.content) && (guesses ? clues.wary : found.unsettled));
  if (told && found.plain && !needsClues(found)) return { content: found.content, by: "text" };
  const own: Typing = told && (found.plain || guesses) ? { content: found.content, by: "text" } : untyped(text);
  if (!found && own.by === "text") return own;
  const typing = byClues(clues, evidence, found) ?? own;
  const open = clues.whole && !clues.referredAs && isOpen(evidence, found, typing.content !== undefined);
  return open ? { ...typing, open: CONTENT_IDS.filter((each) => permits(evidence, found, each, false)) } : typing;
}

/** A file named as SQL is another technology's, unless it is written for Db2 on z/OS or named as a member of DDL. */
function bySql(path: string, text: Uint8Array): Typing {
  const found = isInOtherProject(path) ? undefined : conclude(weigh(text, THOROUGH));
  if (!found?.plain) return { by: "extension" };
  const { content, unsettled } = found;
  if (content !== "sql-ddl")
    return accompanies(content) || isDataSetName(path) ? { content, by: "text" } : { by: "extension" };
  const member = /(?:^|\/)[A-Z#$@][A-Z\d#$@]{0,7}\.(?:ddl|DDL)$/.test(path) || isDataSetName(path);
  return unsettled && !member ? { by: "extension" } : { content, by: "extension" };
}

/** What a file that came in no dump is. */
export function typeFile(clues: Clues): Typing {
  const { path } = clues;
  const text = clues.text.subarray(0, TYPED_BYTES);
  const foreign = foreignByName(path);
  if (foreign) {
    const found = foreign === "usually" ? conclude(weigh(text, THOROUGH)) : undefined;
    return found?.plain ? { content: found.content, by: "text" } : { by: "extension" };
  }
  const own = sourceContentOf(path);
  const named = own ?? otherContentOf(path);
  if (named === "sql-ddl") return bySql(path, text);
  if (!named) return new Lines(text).next() === undefined ? { by: "nothing" } : byText(clues, text, THOROUGH, false);
  if (usualOpening(text) === named) return { content: named, by: "extension" };

  const evidence = weigh(text, GLANCE);
  const found = conclude(evidence);
  if (found && overrules(found, named)) return { content: found.content, by: "text" };
  // Other technologies use `copy`, `proc` and `exec` too, so these count only where the text agrees.
  const reading = readingAs(named, evidence);
  if (own === "jcl-include" && !reading?.fits) {
    // Every language calls its includes so. One that cannot be JCL is what its text or its references suggest.
    const typing = byText(clues, text, GLANCE, true);
    return typing.content ? typing : { ...typing, content: own, by: "extension" };
  }
  const agrees =
    own ||
    (found?.plain && (found.content === named || !accompanies(found.content))) ||
    reading?.likely ||
    (reading?.fits && (reading.opensWell || untyped(text).by !== "text"));
  return agrees ? { content: named, by: "extension" } : untyped(text);
}

/** What a member of a mixed library is. Its name says nothing: a member may well be called LICENSE. */
export function typeMember(clues: Clues): Typing {
  const content = usualOpening(clues.text);
  return content ? { content, by: "text" } : byText(clues, clues.text.subarray(0, TYPED_BYTES), GLANCE, true);
}
