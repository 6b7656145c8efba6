/** Whatever is done to an input, its reader ends with a result or a coded error. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { create } from "tar";
import { expect, test } from "vitest";
import { detectDump } from "@/lib/dump/detection/detect";
import { PdsError } from "@/lib/errors";
import { FINDINGS } from "@/lib/findings";
import { classify } from "@/lib/inventory/classify";
import { openSource } from "@/lib/sources/open-source";
import { damage, RUNS, SEED } from "@/lib/testing/damage";
import { program, punched, zipOf } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";
import { fixed, split } from "@/lib/testing/split";
import { stockOf } from "@/lib/testing/stock";
import { packed, TRANSFERS } from "@/lib/testing/transfers";
import { smallLibraries, WRITERS } from "@/lib/testing/written-dumps";
import { HoldingOutput } from "./outputs/holding-output";
import { extractDelivery } from "./pipeline/extract-delivery";
import { gatherReport } from "./pipeline/recorders/report";
import { PREDEFINED_LIBRARY } from "./settings/default-settings";

const options = { timeout: 60_000 + RUNS * 50 };
const runs = (share = 1) => ({ seed: SEED, numRuns: Math.ceil(RUNS * share), endOnFailure: true });
const among = (list) => fc.noBias(fc.nat(list.length - 1)).map((at) => list[at]);

const dumps = () =>
  fc
    .sample(smallLibraries, { seed: SEED, numRuns: 3 })
    .flatMap((members) => WRITERS.map(({ layout, write }) => ({ layout, bytes: write(members) })));

test("dumps and containers", options, () => {
  fc.assert(
    fc.property(among(dumps()), damage, fc.integer({ min: 1, max: 5000 }), ({ layout, bytes }, harm, chunk) => {
      const head = harm(bytes);
      const { codes, members, banners, damaged } = split(head, layout, chunk);
      expect(codes.filter((code) => !(code in FINDINGS))).toEqual([]);
      if (!damaged) expect(members).toHaveLength(banners);
      detectDump({ head, whole: true, size: head.length });
    }),
    runs(),
  );
});

const SOURCES = {
  "P.cbl": program(
    "P",
    "DATA DIVISION.",
    "01 N PIC X(8) VALUE 'SUB'.",
    "COPY C REPLACING ==A== BY ==B==.",
    "PROCEDURE DIVISION.",
    "MOVE 'X' TO N. CALL N.",
    "EXEC CICS SEND MAP('M') MAPSET(N) END-EXEC.",
    "EXEC SQL INCLUDE T END-EXEC.",
  ),
  "C.cpy": "       COPY C.\n       01 A PIC X(8) VALUE 'AB\n      -    'CD'.\n",
  "J.jcl":
    "//J JOB\n// SET A=B\n//S EXEC R,X=&A\n//S.I DD DSN=L(&A.),\n// DISP=SHR\n//T EXEC PGM=IKJEFT01\n//SYSTSIN DD *\n RUN PROGRAM(P) -\n PLAN(Q)\n/*\n",
  "R.prc": "//R PROC X=Y\n// INCLUDE MEMBER=I\n//S EXEC PGM=&X,PARM='DLI,P,(Q)'\n//U EXEC R\n// PEND\n",
  "L.pli":
    " L: PROC OPTIONS(MAIN); /* NOTE */\n %INCLUDE SYSLIB(I);\n DCL (E, F) ENTRY EXT('G');\n FETCH E; CALL F('A''B');\n END L;\n",
  "A.asm":
    "A        CSECT\n         COPY  M\n         LINK  EP=P,PARAM=(A,B)\n         DC    V(X),C'A B'\n         MACRO\n&N       OWN   &P\n         MEND\n         END\n",
  "X.rexx": "/* REXX */\nCALL SUB 'A', F(1)\nADDRESS TSO \"EXEC 'A.B(C)'\"\nSUB: RETURN\n",
  "D.csd": "DEFINE TRANSACTION(T) GROUP(G)\n PROGRAM(P)\nDEFINE MAPSET(M) GROUP(G)\n",
  "M.bms": "M        DFHMSD TYPE=MAP,LANG=COBOL\nN        DFHMDI SIZE=(24,80)\n         DFHMSD TYPE=FINAL\n",
  "S.ddl": "CREATE TABLE T (A CHAR(8)) IN D.S; -- NOTE\nCREATE PROCEDURE Q() EXTERNAL NAME 'P';\n",
};

test("source, in its typing and in the reference scanners", options, () => {
  fc.assert(
    fc.property(among(Object.keys(SOURCES)), damage, (path, harm) => {
      const bytes = harm(Buffer.from(SOURCES[path]));
      classify(bytes);
      const { references } = stockOf({ ...SOURCES, [path]: bytes.toString("latin1") });
      expect(references.filter((each) => !/^[\w.]+:[1-9]\d* /.test(each))).toEqual([]);
    }),
    runs(),
  );
});

test("archives, tapes and loose files, through the whole pipeline", options, async () => {
  const files = { "lib/A.COPYX": punched({ A: ["       01 A PIC X."] }), [`${"ü".repeat(80)}/P`]: SOURCES["P.cbl"] };
  const tar = await create({ cwd: scratch(files), portable: true, noMtime: true }, ["."]).concat();
  const cards = SOURCES["P.cbl"].split("\n").map((line) => fixed([line], 80));
  const loose = [Buffer.concat(cards), packed(cards), ...Object.values(TRANSFERS).map((write) => write(cards))];
  const archives = [await zipOf(files), await zipOf({ "in.tar": tar }, { level: 0, zip64: true }), tar, gzipSync(tar)];
  const inputs = fc.oneof(
    among(archives.map((bytes) => ["in.dat", bytes])),
    among(loose.flatMap((bytes) => ["P.cbl", "P"].map((name) => [name, bytes]))),
    among(dumps().map(({ bytes }) => ["DUMP", bytes])),
  );
  const folder = scratch();
  await fc.assert(
    fc.asyncProperty(inputs, damage, async ([name, bytes], harm) => {
      writeFileSync(join(folder, name), harm(bytes));
      const { report, recorder } = gatherReport();
      try {
        await extractDelivery({
          sources: [openSource(join(folder, name))],
          plan: { pdsLibraries: [PREDEFINED_LIBRARY], dumps: [], exclude: [], auto: true },
          output: new HoldingOutput(),
          recorder,
        });
      } catch (error) {
        if (error instanceof PdsError && error.code !== "INTERNAL") return;
        throw error;
      }
      // No input vanishes without a word.
      expect(report.members.length + report.carried.length + report.findings.length).toBeGreaterThan(0);
    }),
    runs(0.3),
  );
});
