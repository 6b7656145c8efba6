import fc from "fast-check";
import { expect, test } from "vitest";
import { classify } from "@/lib/inventory/classify";
import { HEAD_LINES, isEnclosed, isStarred } from "./comment-lines";
import { LANGUAGES } from "./languages";
import { SKIPPED } from "./reader";

const words = fc
  .array(fc.constantFrom(" ", "*", "/", "/*", "*/", "'", "--", "REXX", "PROCESS", "    MOVE A TO B", ","), {
    maxLength: 5,
  })
  .map((parts) => parts.join(""));
const comment = fc
  .tuple(fc.constantFrom("*", "* ", "**", "/*", " /*", "          /* "), words, fc.constantFrom("", "*/"))
  .map((parts) => parts.join("").trimEnd());
const code = fc.constantFrom(
  ...[
    "       01 A PIC X.",
    "           EXEC SQL",
    "A        CSECT",
    "M        DFHMSD TYPE=MAP,",
    "               LANG=COBOL",
  ],
  ...[
    " DEFINE PROGRAM(A) GROUP(B)",
    " DCL A FIXED BIN;",
    "SAY 'A'",
    " SORT FIELDS=COPY",
    "CREATE TABLE A (",
    "*/",
    "/*",
  ],
);
const lines = (minLength) => fc.array(fc.oneof(code, comment), { minLength, maxLength: minLength + 3 });

test("to the readers that skip a form of comment, many in a row are the same as one", () => {
  const tried = new Map([isStarred, isEnclosed].map((form) => [form, 0]));
  fc.assert(
    fc.property(
      lines(HEAD_LINES - 1),
      fc.array(comment, { minLength: 12, maxLength: 20 }),
      lines(2),
      (head, comments, rest) => {
        for (const { readers, skips = [] } of LANGUAGES)
          for (const form of skips) {
            const [first, ...more] = comments.filter(form);
            if (more.length === 0) continue;
            tried.set(form, tried.get(form) + 1);
            for (const start of readers) {
              const [all, one] = [start(), start()];
              for (const line of [...head, first]) for (const reader of [all, one]) reader.read(line);
              expect(more.filter((line) => all.read(line) !== SKIPPED)).toEqual([]);
              expect(rest.map((line) => all.read(line))).toEqual(rest.map((line) => one.read(line)));
            }
          }
      },
    ),
    { seed: 1964, numRuns: 1000 },
  );
  expect(Math.min(...tried.values())).toBeGreaterThan(500);
});

test.each([
  ["assembler", "* A note\n", "PAY      CSECT\n         USING *,15\n"],
  ["pli", " /* A note */\n", " PAY: PROC OPTIONS(MAIN);\n"],
  ["pli", " /* A note */\n", " /* Another */ PAY: PROC OPTIONS(MAIN); /* And one more */\n"],
])("%s is told after a long header", (content, note, text) => {
  expect(classify(Buffer.from(note.repeat(500) + text))).toMatchObject({ content, plain: true });
});
