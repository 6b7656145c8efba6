import type { Content } from "@/lib/inventory/contents";
import type { Language } from "@/lib/inventory/languages/language";
import type { Reader } from "@/lib/inventory/languages/reader";
import { ALIEN, OWN_COMMENT, PLAIN, SKIPPED, TELLING } from "@/lib/inventory/languages/reader";

/** What counts against a language: a line that it cannot hold, and one that is plainly something else. */
const ALIEN_COST = 3;
const FOREIGN_COST = 8;
/** So many lines may stand before the first statement, such as a heading that a transfer added. */
const MOST_STRAYS = 3;
/** Evidence that outweighs one such line. */
const AMPLE = 24;

/** The evidence for and against one reading of a text. */
export class Candidate {
  /** The verdict on the line in hand. */
  verdict = SKIPPED;
  private points = 0;
  private against = 0;
  private strongest = 0;
  private strays = 0;
  private begun = false;
  private ownComments = false;
  private refuted = false;

  constructor(
    readonly language: Language<Content>,
    readonly reader: Reader<Content>,
  ) {}

  /** Counts the line in hand. `foreign` if it is prose or another technology's. */
  count(line: string, foreign: boolean): void {
    const { verdict } = this;
    if (verdict === OWN_COMMENT) this.ownComments = true;
    else if (verdict === SKIPPED) return;
    else if (foreign) {
      // Source does not open with prose. What does so only quotes source, however much of it.
      this.refuted ||= this.points === 0;
      this.against += FOREIGN_COST;
    } else if (verdict >= 0) {
      this.begun = true;
      this.points += verdict;
      this.strongest = Math.max(this.strongest, verdict);
    } else {
      // One such line may be a heading. A second rules the language out.
      this.refuted ||= verdict === ALIEN && !this.begun && this.against > 0;
      if (verdict === ALIEN) this.against += ALIEN_COST;
      // A heading in lower case was written for people.
      if (!this.begun) this.strays += /[a-z]{2}/.test(line) ? 2 : 1;
    }
  }

  get score(): number {
    return this.points - this.against;
  }

  /** It is no use reading on. */
  get out(): boolean {
    return this.refuted || this.strays > MOST_STRAYS || this.score < -FOREIGN_COST * 2;
  }

  /** Nothing but comments came before the first statement. */
  get opensWell(): boolean {
    return this.strays === 0;
  }

  /** Nothing speaks against it. */
  get fits(): boolean {
    return this.against === 0;
  }

  get flawless(): boolean {
    return this.fits && this.opensWell;
  }

  /** Something speaks for it, if only that it starts as this language may. */
  get hinted(): boolean {
    return this.opensWell && (this.begun || this.ownComments);
  }

  get onlyComments(): boolean {
    return this.ownComments && !this.begun && this.opensWell;
  }

  get likely(): boolean {
    const least = this.opensWell ? 2 : PLAIN * this.strays;
    return this.score >= least && this.against * 2 <= this.points && (this.strongest >= 2 || this.fits);
  }

  get plain(): boolean {
    const opening = this.opensWell || (this.strays === 1 && this.score >= AMPLE);
    return opening && this.strongest >= TELLING && this.score >= PLAIN && this.against * 3 <= this.points;
  }
}
