/** How long names become those of members and load modules. */
export const MEMBER_NAME = 8;

export const isMemberName = (name: string): boolean => /^[A-Z#$@][A-Z0-9#$@]{0,7}$/.test(name);

/** COBOL's PGMNAME(COMPAT): eight characters, a zero for a hyphen, and a letter for a leading digit. */
export function foldedProgramName(name: string): string {
  return name
    .slice(0, MEMBER_NAME)
    .replaceAll("-", "0")
    .replace(/^[1-9]/, (digit) => "ABCDEFGHI".charAt(Number(digit) - 1))
    .replace(/^0/, "J");
}

/** PL/I keeps the first four characters of an external name and the last three. */
export const shortEntryName = (name: string): string => name.slice(0, 4) + name.slice(-3);

/**
 * The other names under which a program may be linked. One of eight characters is a module's as it is: to shorten it
 * would take PAY01201 for PAY0201.
 */
export function shortProgramNames(name: string): string[] {
  if (name.length < MEMBER_NAME && isMemberName(name)) return [];
  const pli = name.length > MEMBER_NAME && !name.includes("-") ? [shortEntryName(name)] : [];
  return [foldedProgramName(name), ...pli].filter((each) => each !== name);
}
