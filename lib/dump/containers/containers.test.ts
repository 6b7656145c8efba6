import { expect, onTestFinished, test, vi } from "vitest";
import { detectDump } from "@/lib/dump/detection/detect";
import { extracted } from "@/lib/testing/extracted";
import { punchedCards, textOf, zipOf } from "@/lib/testing/fixtures";
import { described, ebcdic, fixed, split } from "@/lib/testing/split";
import { image, inBlocks, labelled } from "@/lib/testing/tape";
import { tersed, tersedCodes, tersedLibrary } from "@/lib/testing/terse";
import { library, sequential, transmission } from "@/lib/testing/xmit";

const LINES = ["       01  RECORD-A.", "           05  FIELD-A PIC X."];
const TEXT = textOf(LINES);
const auto = (files) => extracted(files, { auto: true });
const errors = ({ findings }) => findings.filter(({ severity }) => severity === "error");
const PUNCH = { name: "PAY.PUNCH", length: 81, blocks: inBlocks(fixed(punchedCards({ A: LINES }), 81), 81) };

test.each(["pack", "spack"])("%s goes on once all its codes are in use", (method) => {
  const lines = Array.from({ length: 3000 }, (_, at) => `  MOVE ${(at * 7919) % 100_003} TO F${(at * at) % 977}`);
  expect(split(tersed(fixed(lines, 80), { method })).texts).toEqual({ DATASET: textOf(lines) });
});

test("what TERSE unpacks counts toward the limit, and a preview reads only its start", async () => {
  const doubling = Array.from({ length: 12 }, (_, at) => [258 + at * 2, 258 + at * 2]).flat();
  const bomb = tersedCodes(5, [0xc2, 0xc2, ...doubling, ...Array(3000).fill(280)]);
  expect(detectDump({ head: bomb, whole: true, size: bomb.length })).toMatchObject({ members: ["DATASET"] });
  vi.stubEnv("PDS_MAX_UNPACKED_BYTES", "1MiB");
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(auto({ "A.TRS": bomb })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

test("an alias in a tersed library is an error, since its layout is not known", () => {
  expect(split(tersedLibrary({ A: LINES, B: [] }, ["B"]))).toMatchObject({
    texts: { A: TEXT, B: "" },
    codes: ["UNREADABLE_DUMP"],
  });
});

test("an XMIT of a dump is split with detection on, and is one member without", async () => {
  const files = { "A.COPYX": transmission(sequential("PAY.DECK", ["./ ADD NAME=A", ...LINES])) };
  expect((await auto(files)).files).toEqual({ "A.COPYX/A.cpy": TEXT });
  expect(Object.keys((await extracted(files)).files)).toEqual(["A.COPYX/PAY.DECK.cpy"]);
});

test("each data set of a tape is a folder or a file under its label, also in a ZIP and under any name", async () => {
  const trs = tersed(transmission(library({ B: LINES })));
  const tape = labelled(
    [
      PUNCH,
      PUNCH,
      { name: "A.LONG.NAME.OF.A.BACKUP.TRS", length: 1024, blocks: inBlocks(trs, 1024) },
      {
        name: "PAY.CBL",
        format: "V",
        blocks: [described(Buffer.concat(LINES.map((line) => described(ebcdic(line)))))],
      },
      { name: "PAY/PDF", blocks: [Buffer.from("%PDF-1.4\r".padEnd(80))] },
      { name: "PAY.EMPTY", blocks: [] },
    ],
    { compressed: true },
  );
  const result = await auto({ "in.zip": await zipOf({ "VOL.001": tape }) });
  expect(result.files).toEqual({
    "in.zip/VOL.001/PAY.PUNCH/A.cpy": TEXT,
    "in.zip/VOL.001/PAY.PUNCH~2/A.cpy": TEXT,
    "in.zip/VOL.001/E.OF.A.BACKUP.TRS/B.cpy": TEXT,
    "in.zip/VOL.001/PAY.CBL.cpy": TEXT,
    "in.zip/VOL.001/PAY_PDF.bin": "%PDF-1.4\r".padEnd(80),
    "in.zip/VOL.001/PAY.EMPTY.txt": "",
  });
  expect(result.findings.filter(({ severity }) => severity !== "info")).toEqual([]);
});

test("without labels the data sets are numbered", async () => {
  const { files } = await auto({ T: image([...PUNCH.blocks, null, fixed(LINES, 80), null, null]) });
  expect(files).toEqual({ "T/FILE0001/A.cpy": TEXT, "T/FILE0002.cpy": TEXT });
});

test("a data set with control bytes among its lines is kept as it is", async () => {
  const lines = (text) => ebcdic(`${text}\x85`.repeat(20));
  const { files } = await auto({
    T: image([lines("\x02CMS  SOME FILE AND ITS TEXT ALONG WITH IT"), null, lines("SOME TEXT"), null]),
  });
  expect(Object.keys(files)).toEqual(["T/FILE0001.bin", "T/FILE0002.txt"]);
});

test("a tape is opened by detection or by a library, and otherwise named", async () => {
  const files = { "T.COPYX": labelled([PUNCH]), "T.aws": labelled([PUNCH]) };
  const result = await extracted(files);
  expect(Object.keys(result.files)).toEqual(["T.COPYX/PAY.PUNCH/A.cpy", "T.aws"]);
  expect(result.findings).toContainEqual(expect.objectContaining({ path: "T.aws", code: "UNRECOGNISED_DUMP" }));
});

test("a damaged data set costs no other, and a broken tape keeps those before the break", async () => {
  const tape = labelled([
    { ...PUNCH, name: "SHORT", claimed: 4 },
    { ...PUNCH, name: "GOES.ON", trailer: "EOV" },
    PUNCH,
    { ...PUNCH, name: "CUT" },
  ]);
  const result = await auto({ T: tape.subarray(0, -250) });
  expect(Object.keys(result.files)).toEqual(["T/GOES.ON", "T/PAY.PUNCH/A.cpy", "T/SHORT"]);
  expect(errors(result).map(({ path, code, message }) => `${path} ${code} ${message}`)).toEqual([
    expect.stringMatching(/^T DAMAGED_DUMP .*offset 2,\d+.* data set CUT/),
    expect.stringMatching(/^T\/SHORT DAMAGED_DUMP .*3 blocks, and its label counts 4/),
    expect.stringMatching(/^T\/GOES.ON DAMAGED_DUMP .*another tape/),
  ]);
});

test("a compressed block that has changed fails its checksum", async () => {
  const tape = image([...PUNCH.blocks, null], { compressed: true });
  tape[tape.length - 7] ^= 1;
  expect(errors(await auto({ T: tape }))).toMatchObject([{ message: expect.stringContaining("checksum") }]);
});

test.each([
  ["IEHMOVE", Buffer.concat([Buffer.of(0, 1, 0, 0, 0), fixed(["THIS IS AN UNLOADED DATA SET PRODUCED BY"], 75)])],
  ["bzip2", labelled([PUNCH]).fill(0xa2, 4, 5)],
  ["workstation", Buffer.from("018969a5000000", "hex")],
])("%s is kept, with an error that says what to ask for", async (cause, bytes) => {
  const result = await auto({ FILE: bytes });
  expect(result.carried).toMatchObject([{ path: "FILE", bytes: bytes.length }]);
  expect(errors(result)).toMatchObject([
    { code: "UNREADABLE_DUMP", message: expect.stringMatching(new RegExp(`${cause}.*sk for`)) },
  ]);
});
