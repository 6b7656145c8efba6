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

/** The other names under which a program may be linked. PL/I keeps the first four characters and the last three. */
export function shortProgramNames(name: string): string[] {
  if (name.length < MEMBER_NAME && isMemberName(name)) return [];
  const pli = name.length >= MEMBER_NAME && !name.includes("-") ? [name.slice(0, 4) + name.slice(-3)] : [];
  return [foldedProgramName(name), ...pli].filter((each) => each !== name);
}
