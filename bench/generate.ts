import { closeSync, openSync, writeSync } from "node:fs";

const MEMBER_BYTES = 20_000;
const WORDS = "ACCOUNT BALANCE CUSTOMER DATE ERROR FLAG INDEX KEY LIMIT NAME ORDER RATE STATUS TOTAL".split(" ");

/** Numbers below a bound, the same in every run. */
function seeded(): (bound: number) => number {
  let state = 1964;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const nameOf = (index: number): string => `P${String(index).padStart(7, "0")}`;

/** Real members open with a licence and a history, which a reader has to get through to see what they are. */
function header(mark: string, lines: number): string[] {
  const frame = mark.padEnd(71, "*");
  const text = Array.from(
    { length: lines },
    (_, at) => `${mark} Changed in release ${at}: the rules for late payment were amended.`,
  );
  return [frame, ...text, frame];
}

const withNumbers = (lines: string[]): string[] =>
  lines.map((line, at) => line.padEnd(72) + String(at * 100 + 100).padStart(8, "0"));

/** One COBOL program after another, which copy and call. A third have sequence numbers. */
function* programs(count: number, size: number): Generator<string[]> {
  const below = seeded();
  const field = (): string => `WS-${WORDS[below(WORDS.length)]}-${below(100)}`;
  const statements = [
    () => `      * ${field()} IS SET FROM ${field()} ONCE A DAY`,
    () => `           MOVE ${field()} TO ${field()}`,
    () => `           MOVE '${WORDS[below(WORDS.length)]} NOT FOUND' TO ${field()}`,
    () => `           IF ${field()} > ${below(10_000)}`,
    () => `               PERFORM ${below(9000)}-${field()}`,
    () => "           END-IF",
    () => "",
  ];
  const statement = (): string => {
    const kind = below(200);
    if (kind === 0) return `           CALL '${nameOf(below(count))}' USING ${field()}`;
    if (kind === 1) return `           COPY BOOK${below(200)}.`;
    return statements[kind % statements.length]?.() ?? "";
  };
  for (let index = 0; index < count; index++) {
    const lines = [
      ...header("      *", Math.floor(size / 1000)),
      "       IDENTIFICATION DIVISION.",
      `       PROGRAM-ID. ${nameOf(index)}.`,
      "       PROCEDURE DIVISION.",
    ];
    const bytesOf = (line: string): number => (index % 3 === 0 ? 80 : line.length) + 2;
    for (let bytes = lines.reduce((sum, line) => sum + bytesOf(line), 0); bytes < size; ) {
      const line = statement();
      lines.push(line);
      bytes += bytesOf(line);
    }
    yield index % 3 === 0 ? withNumbers(lines) : lines;
  }
}

/** Programs of 25 kB, copybooks of 5 kB and jobs of 2 kB, as public applications have them. */
export function generatedCorpus(): Record<"programs" | "copybooks" | "jobs" | "others", string[][]> {
  const many = (count: number, lines: (at: number) => string[]): string[][] =>
    Array.from({ length: count }, (_, at) => (at % 3 === 0 ? withNumbers(lines(at)) : lines(at)));
  const repeated = (count: number, lines: (word: string, at: number) => string[]): string[] =>
    Array.from({ length: count }, (_, at) => lines(WORDS[at % WORDS.length] ?? "", at)).flat();
  return {
    programs: [...programs(130, 25_000)],
    copybooks: many(100, (index) => [
      ...header("      *", 14),
      `       01  RECORD-${index}.`,
      ...repeated(10 + (index % 20) * 6, (word, at) => [
        `${`           05  ${word}-${at}`.padEnd(40)}PIC X(${at + 1}).`,
      ]),
    ]),
    jobs: many(180, (index) => [
      `//JOB${index} JOB (ACCT),'NIGHTLY',CLASS=A,MSGCLASS=X`,
      ...header("//*", 10),
      ...repeated(1 + (index % 8), (word, at) => [
        `//STEP${at}    EXEC PGM=${nameOf(at)}`,
        "//SYSPRINT DD SYSOUT=*",
        `//${word.padEnd(8)} DD DISP=SHR,DSN=PAY.MASTER.${word}`,
      ]),
    ]),
    others: [],
  };
}

/** Writes a text dump of programs, of `size` bytes each. */
export function generateDump(path: string, count: number, size = MEMBER_BYTES): void {
  const fd = openSync(path, "w");
  let index = 0;
  for (const lines of programs(count, size)) writeSync(fd, `VMEMBER NAME  ${nameOf(index++)}\nV${lines.join("\nV")}\n`);
  closeSync(fd);
}
