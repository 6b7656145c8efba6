const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = "(?:0[1-9]|[12]\\d|3[01])";
const YEAR = "(?:19|20)\\d\\d";
const MONTH_NAME =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
const GAP = "[-_. ]";
const TIME = `(?:(?:${GAP}?T|${GAP})?[0-2]\\d${GAP}?[0-5]\\d(?:${GAP}?[0-5]\\d)?)?`;

/** These cannot be anything else, so they may follow a name directly. */
const FULL_DATES = [
  `${YEAR}${GAP}?${MONTH}${GAP}?${DAY}`,
  `(?:${DAY}${GAP}?${MONTH}|${MONTH}${GAP}?${DAY})${GAP}?${YEAR}`,
];

/** These count only as a word of their own, since members have names such as `PG260101`. */
const WORDS = [
  `D?(?:\\d\\d${MONTH}${DAY}|${DAY}${MONTH}\\d\\d|${MONTH}${DAY}\\d\\d|(?:${YEAR}|\\d\\d)[0-3]\\d\\d)`,
  `D${YEAR}${MONTH}${DAY}`,
  `(?:${DAY}${GAP}?)?${MONTH_NAME}(?:${GAP}?(?:${YEAR}|\\d\\d))?`,
  `${YEAR}${GAP}?(?:${MONTH}|Q[1-4]|${MONTH_NAME})`,
  `(?:${MONTH}|Q[1-4])${GAP}${YEAR}`,
  // A generation of a data set, and what a browser adds to a second download.
  "G\\d{4}V\\d\\d",
  "\\(\\d{1,3}\\)",
];

const STAMP = new RegExp(
  `${GAP}?(?<!\\d)(?:${FULL_DATES.join("|")})${TIME}(?!\\d)|(?:^|${GAP})(?:${WORDS.join("|")})${TIME}(?![a-z\\d])`,
  "gi",
);

/** A name without the dates and times that tell one delivery from the next. One that is nothing else stays. */
export function withoutStamps(name: string): string {
  const rest = name.replace(STAMP, "");
  return rest === name ? name : rest.replace(/^[-_ ]+/, "") || name;
}
