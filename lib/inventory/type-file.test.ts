import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classify } from "./classify";
import { JOB, LOOKALIKES, PLI, PROGRAM, PSB, SOURCES } from "./testing/texts";
import { hasSourceExtension, isForeignName, typeFile, typeMember } from "./type-file";

const SEEDED = { seed: 1959, numRuns: 2000 };

const clues = (path, text, more = {}) => ({ path, text: Buffer.from(text), whole: true, ...more });

describe("by the text alone", () => {
  test.each(SOURCES)("%s: %s", (content, _, text) => {
    expect(typeFile(clues("NAME", text))).toMatchObject({ content, by: "text" });
    expect(typeMember(clues("DUMP/NAME", text))).toMatchObject({ content, by: "text" });
  });

  test.each(LOOKALIKES)("not source, even in a COPYLIB: %s", (_, text) => {
    expect(typeFile(clues("COPYLIB/NAME.txt", text)).content).toBeUndefined();
    expect(typeMember(clues("A.COPYLIB/NAME", text)).content).toBeUndefined();
  });

  test("a file of notes that starts with a job is no job", () => {
    const text = `${JOB}\n${"Submit this job and wait until you have the printout.\n".repeat(2)}`;
    expect(typeFile(clues("NOTES", text))).toEqual({ by: "text" });
  });

  test("prose is known to be no source, and data is not known", () => {
    expect(typeFile(clues("NOTES", "Ask the night shift before you change this."))).toEqual({ by: "text" });
    expect(typeFile(clues("RATES", "0001;17\n0002;19\n")).by).toBe("nothing");
  });

  test("the way that source was stored or sent changes nothing", () => {
    const traits = fc.record({
      header: fc.constantFrom(0, 1, 400),
      start: fc.constantFrom("", "000100", "CR0417", "JS    ", "#1234 ", "free"),
      end: fc.constantFrom("", "00000100", "INV00120"),
      lower: fc.boolean(),
      printer: fc.boolean(),
      lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    });
    const comments = { cobol: "      * ", jcl: "//* ", pli: " /* ", rexx: " /* " };
    fc.assert(
      fc.property(fc.constantFrom(...SOURCES), traits, ([content, , text], trait) => {
        const language = content.split("-")[0];
        const mark = comments[language] ?? "* ";
        const comment = `${mark}This is the story of the member, and you should read it.${mark === " /* " ? " */" : ""}`;
        let lines = text.trimEnd().split("\n");
        lines.splice(language === "rexx" ? 1 : 0, 0, ...Array(trait.header).fill(comment));
        if (language === "cobol" && trait.start === "free")
          lines = lines.map((line) => (line[6] === "*" ? `*>${line.slice(7)}` : line.slice(7)));
        else if (language === "cobol") lines = lines.map((line) => trait.start + line.slice(trait.start.length));
        if (trait.end) lines = lines.map((line) => line.padEnd(72) + trait.end);
        if (trait.printer) lines = lines.map((line, index) => (index % 60 === 0 ? "1" : " ") + line);
        const sent = lines.join(trait.lineEnd);
        expect(typeFile(clues("NAME", trait.lower ? sent.toLowerCase() : sent)).content).toBe(content);
      }),
      SEEDED,
    );
  });

  test("random bytes and random words are never source", () => {
    const words = "move the copy to job define program data end if then call 01 05 of set display start".split(" ");
    const sentence = fc.array(fc.constantFrom(...words), { minLength: 8, maxLength: 12 }).map((each) => each.join(" "));
    const prose = fc.array(sentence, { minLength: 1 }).map((each) => each.join("\n"));
    fc.assert(
      fc.property(fc.oneof(prose, fc.uint8Array({ size: "large" })), (text) => {
        expect(typeFile(clues("NAME", text)).content).toBeUndefined();
      }),
      SEEDED,
    );
  });

  test.each([" ", "A", "A ", "(", "A(", "'", "/*", "1 ", "A.", "A:", "A,", "A OF ", "A-", "(A)"])(
    "megabytes of %j take no time, in one line or many",
    (piece) => {
      const started = performance.now();
      for (const start of ["", "       MOVE ", " DCL ", " IF ", "//A JOB ", "A DC ", "       05 "])
        for (const text of [
          start + piece.repeat(2_000_000),
          `${start}${piece.repeat(190 / piece.length)}!\n`.repeat(9999),
        ])
          classify(Buffer.from(`${PLI.slice(0, 14)}${text}`), Number.POSITIVE_INFINITY);
      expect(performance.now() - started).toBeLessThan(4000);
    },
  );
});

describe("with an extension", () => {
  test.each([
    ["A.inc", PLI, "pli", "text"],
    ["A.asm", PSB, "ims-psb", "text"],
    ["A.cbl", JOB, "jcl-job", "text"],
    ["A.prc", JOB, "jcl-job", "text"],
    ["A.jcl", "//A PROC\n//S EXEC PGM=X", "jcl-job", "extension"],
    ["A.inc", "//S EXEC PGM=X", "jcl-include", "extension"],
    ["A.cpy", PROGRAM, "cobol-copybook", "extension"],
    ["A.cbl", "       01  A PIC X.", "cobol-program", "extension"],
    ["A.bms", "         MACRO\n         MEND", "cics-bms", "extension"],
    ["A.inc", "<?php\necho 'a';", "jcl-include", "extension"],
    ["A.asm", "section .text\n  mov eax, 1", "assembler", "extension"],
    ["A.cobol", PROGRAM, "cobol-program", "extension"],
    ["A.PL1", " A = 1;", "pli", "extension"],
    ["A.copy", PLI, "pli", "text"],
    ["A.copy", "", "cobol-copybook", "extension"],
    ["A.copy", "#include <stdio.h>\nint a;", undefined, "text"],
    ["A.proc", "<?php\necho 'a';", undefined, "text"],
    ["A.exec", "#!/bin/sh\nexit 0", undefined, "text"],
    ["A.src", PROGRAM, "cobol-program", "text"],
    ["HLQ.SRC.PAYROLL", PROGRAM, "cobol-program", "text"],
    ["HLQ.SRC.LOG", PROGRAM, "cobol-program", "text"],
    ["A.B(README)", PROGRAM, "cobol-program", "text"],
    ["LICENSE", PROGRAM, "cobol-program", "text"],
    ["LICENSE", "All rights reserved.", undefined, "extension"],
    ["README.txt", PROGRAM, undefined, "extension"],
    ["A.java", PROGRAM, undefined, "extension"],
  ])("%s holding %j is %s, by %s", (path, text, content, by) => {
    const typing = typeFile(clues(path, text));
    expect([typing.content, typing.by]).toEqual([content, by]);
  });

  test("names", () => {
    for (const name of ["a/README", "LICENSE.txt", "Makefile", ".gitignore", "logo.PNG", "A.java", "a.sh"])
      expect(isForeignName(name), name).toBe(true);
    for (const name of ["README.cbl", "A.txt", "A.dat", "A.src", "A.xyz", "a.java/PAYROLL", "READMEMB"])
      expect(isForeignName(name), name).toBe(false);
    expect(["A.cbl", "A.HLASM", "A.txt", "a.cobol/B"].map(hasSourceExtension)).toEqual([true, true, false, false]);
  });
});

describe("where the text is too short to tell", () => {
  const MOVE = "           MOVE A TO B.";
  const STEP = "//S EXEC PGM=X";

  test("a loose file stays untyped and a member gets the best guess, until the references are known", () => {
    expect(typeFile(clues("A", MOVE))).toEqual({ by: "nothing", open: expect.arrayContaining(["cobol-copybook"]) });
    expect(typeMember(clues("D/A", STEP))).toEqual({
      content: "jcl-procedure",
      by: "text",
      open: ["jcl-job", "jcl-procedure", "jcl-include"],
    });
    expect(typeMember(clues("D/A", PROGRAM)).open).toBeUndefined();
  });

  test.each([
    ["COPYLIB/A", MOVE, {}, "cobol-copybook", "place"],
    ["PAY.COPYLIB(A).txt", MOVE, {}, "cobol-copybook", "place"],
    ["PAY.COPYLIB.A", MOVE, {}, "cobol-copybook", "place"],
    ["A", MOVE, { origin: "pay-copylib.zip" }, "cobol-copybook", "place"],
    ["cobol/A", MOVE, {}, "cobol-copybook", "place"],
    ["SYS1.MACLIB/A", "         COPY  B", {}, "assembler", "place"],
    ["PAY.JCL/A", STEP, {}, "jcl-job", "place"],
    ["PAY.JCL/A", STEP, { referredAs: "jcl-include" }, "jcl-include", "reference"],
    ["A", "           'A' 'B' 'C'", { referredAs: "cobol-copybook" }, "cobol-copybook", "reference"],
    ["A", " A = 1;", { referredAs: "pli" }, "pli", "reference"],
    ["PROCLIB/A", JOB, { referredAs: "jcl-procedure" }, "jcl-job", "text"],
    ["COPYLIB/A", PLI, { referredAs: "cobol-copybook" }, "pli", "text"],
    ["PROCLIB/A", MOVE, {}, undefined, "nothing"],
    ["COPYLIB/data/A", MOVE, {}, undefined, "nothing"],
    ["COPYLIB/A", "0001 17", {}, undefined, "nothing"],
    ["COPYLIB/A", "", { referredAs: "cobol-copybook" }, undefined, "nothing"],
    ["A", "Ask the desk for this one.", { referredAs: "cobol-copybook" }, undefined, "text"],
  ])("%s holding %j with %j is %s, by %s", (path, text, more, content, by) => {
    const typing = typeFile(clues(path, text, more));
    expect([typing.content, typing.by]).toEqual([content, by]);
  });

  test("a member is what the others in its dump are", () => {
    expect(typeMember(clues("D/A", STEP, { among: "jcl-job" })).content).toBe("jcl-job");
    expect(typeMember(clues("D/A", PLI, { among: "jcl-job" })).content).toBe("pli");
  });
});

test("a starred header with a sentence here and there is not taken for prose", () => {
  const text = Buffer.from(`${"*\n".repeat(30)}${"* SEE A/B IF YOU HAVE TO CHANGE THIS MODULE\n".repeat(3)}`);
  expect(typeMember({ path: "D/X", text, whole: true, among: "assembler" }).content).toBe("assembler");
});
