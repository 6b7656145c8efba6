import { type CommentForm, HEAD_LINES } from "@/lib/inventory/languages/comment-lines";
import { LANGUAGES } from "@/lib/inventory/languages/languages";
import { ALIEN, OPENING, OWN_COMMENT, POSSIBLE, SKIPPED } from "@/lib/inventory/languages/reader";
import { Candidate } from "./candidate";
import { isOtherCode, isProse } from "./foreign-lines";
import { Lines, marginOf } from "./lines";

export interface Evidence {
  /** The readings that the text does not rule out, best first. */
  candidates: Candidate[];
  /** The first of them, if it is likely. */
  best: Candidate | undefined;
  /** It is far ahead of any other, and the text reads as nothing but that. */
  plain: boolean;
}

/** A score at which a glance stops. */
export const GLANCE = 18;
/** One at which a file is known not to be notes that start with a piece of source. */
export const THOROUGH = 150;
/** A text that has shown nothing in so many lines of code is read no further. */
const MOST_CODE_LINES = 300;
const MOST_IDLE_LINES = 8;

const READERS = LANGUAGES.flatMap((language) => language.readers.map((start) => ({ language, start })));

/** The readers of each language that has a layout of its own. */
const BY_LAYOUT = READERS.filter(({ language }) => language.opens).map((only) => ({ ...only.language, alone: [only] }));

function leads(leader: Candidate, candidates: Candidate[]): boolean {
  return leader.plain && candidates.every((other) => other === leader || other.score * 1.5 < leader.score);
}

/** Has each candidate read and count a line. Says whether it is a comment. */
function readLine(line: string, candidates: Candidate[]): boolean {
  let comment = false;
  let highest = ALIEN;
  for (const each of candidates) {
    const verdict = each.reader.read(line);
    each.verdict = verdict;
    if (verdict === SKIPPED || verdict === OWN_COMMENT) comment ||= each.opensWell;
    else highest = Math.max(highest, verdict);
  }
  const foreign = !comment && highest <= POSSIBLE && (isOtherCode(line) || (highest < POSSIBLE && isProse(line)));
  for (const each of candidates) {
    // What stands in a comment of a language that opened well is only quoted.
    if (comment && !each.opensWell && each.verdict >= POSSIBLE) each.verdict = ALIEN;
    each.count(line, foreign);
  }
  return comment;
}

/** Drops the candidates that are out, and says whether any is left to read on for. */
function goesOn(candidates: Candidate[], least: number, enough: number): boolean {
  let decided = false;
  for (const each of candidates)
    if (each.score >= least)
      decided ||= (each.score >= enough * 4 || !each.reader.unsettled?.()) && leads(each, candidates);
  let kept = 0;
  for (const each of candidates) if (!each.out) candidates[kept++] = each;
  if (kept < candidates.length) candidates.length = kept;
  return !decided && kept > 0;
}

/** The form of a comment, if all the candidates skip it. */
function skippedForm(line: string, candidates: Candidate[]): CommentForm | undefined {
  const form = candidates[0]?.language.skips?.find((has) => has(line));
  return form && candidates.every(({ language }) => language.skips?.includes(form)) ? form : undefined;
}

/** Whether it is worth reading on in one language alone. Assembler too may start with blanks, as COBOL does. */
function isPromising(alone: Candidate | undefined, codeLines: number): boolean {
  return alone?.flawless === true && (alone.score > 0 || codeLines < MOST_IDLE_LINES);
}

/** Every language reads the lines side by side. Most are out after a few, so the rest cost little. */
function read(lines: Lines, enough: number, readers = READERS): Evidence {
  const candidates: Candidate[] = [];
  for (const { language, start } of readers) candidates.push(new Candidate(language, start()));
  const alone = readers.length === 1;
  // With no rival to outscore, a glance needs no more than the line that opens a program or a job.
  const least = alone && enough === GLANCE ? OPENING : enough;
  let codeLines = 0;
  let skipped: CommentForm | undefined;
  for (let line = lines.next(), count = 1; line !== undefined; line = lines.next(), count++) {
    if (skipped?.(line)) continue;
    const comment = readLine(line, candidates);
    if (!comment) codeLines++;
    if (!goesOn(candidates, least, enough) || codeLines > MOST_CODE_LINES) break;
    if (alone && !isPromising(candidates[0], codeLines)) break;
    skipped = comment && count >= HEAD_LINES ? skippedForm(line, candidates) : undefined;
  }
  candidates.sort((a, b) => Number(b.likely) - Number(a.likely) || b.score - a.score);
  const best = candidates[0]?.likely ? candidates[0] : undefined;
  return { candidates, best, plain: best !== undefined && leads(best, candidates) };
}

/** Most texts are COBOL or JCL without a flaw. No other language could then come near, so none is asked. */
function readAlone(text: Uint8Array, enough: number): Evidence | undefined {
  const language = BY_LAYOUT.find(({ opens }) => opens?.(text));
  if (!language) return undefined;
  const evidence = read(new Lines(text, 0, language), enough, language.alone);
  const { best, plain } = evidence;
  // What is short and unsettled may be another language's too, unless it has gone as far as a step of JCL.
  const beyondDoubt =
    plain && best?.flawless && (best.score >= enough || !best.reader.unsettled?.() || best.reader.staysUnsettled?.());
  return beyondDoubt ? evidence : undefined;
}

/** What a text's lines say for each language. Reading stops once one has a score of `enough`. */
export function weigh(text: Uint8Array, enough: number): Evidence {
  const evidence = readAlone(text, enough) ?? read(new Lines(text), enough);
  if (evidence.plain) return evidence;
  const margin = marginOf(new Lines(text).take(20));
  const shifted = margin ? read(new Lines(text, margin), enough) : undefined;
  return shifted?.plain ? shifted : evidence;
}
