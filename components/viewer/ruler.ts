/**
 * `----+---10----+---20`: each number ends at its column. The `marked` columns get their numbers too, and one of the
 * tens that would touch them gives way.
 */
export function rulerText(columns: number, marked: number[] = []): string {
  const cells: string[] = Array.from({ length: columns }, (_, index) => ((index + 1) % 5 === 0 ? "+" : "-"));
  const tens = Array.from({ length: Math.floor(columns / 10) }, (_, index) => (index + 1) * 10);
  for (const column of [...marked, ...tens].filter((each) => each <= columns)) {
    const label = String(column);
    const start = column - label.length;
    const crowded = /\d/.test(cells.slice(Math.max(0, start - 1), column + 1).join(""));
    if (!crowded) cells.splice(start, label.length, ...label);
  }
  return cells.join("");
}
