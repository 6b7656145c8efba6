import fc from "fast-check";
import { expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { textOf } from "@/lib/testing/fixtures";
import { ebcdic, fixed, split } from "@/lib/testing/split";
import { packed, TRANSFERS } from "@/lib/testing/transfers";
import { sourceLine } from "@/lib/testing/written-dumps";

const records = (lines) => lines.map((line) => ebcdic(line));
const FORMS = {
  ...Object.fromEntries([80, 81, 100, 121, 133, 160, 255].map((length) => [length, (lines) => fixed(lines, length)])),
  ...Object.fromEntries(Object.entries(TRANSFERS).map(([name, write]) => [name, (lines) => write(records(lines))])),
  "filled up with zeros": (lines) => Buffer.concat([fixed(lines, 80)], Math.ceil((lines.length * 80) / 1024) * 1024),
  "padded with zeros": (lines) => ebcdic(lines.map((line) => line.padEnd(80, "\0")).join("")),
  packed: (lines) => packed(lines.map((line) => fixed([line], 80))),
  "packed, variable": (lines) => packed(records(lines), 0),
  "without RDWs": (lines) => ebcdic(lines.join("")),
};

const numbered = (lines) => lines.map((line, at) => line.slice(0, 72).padEnd(72) + String(at).padStart(8, "0"));
const source = fc
  .tuple(fc.array(sourceLine, { maxLength: 60, size: "max" }), fc.nat(3))
  .map(([lines, kind]) => (kind ? (same) => same : numbered)(["       01  FIRST-LINE.", ...lines]));

test.each(Object.keys(FORMS))("loose source in the form %s is read back exactly, or gets a warning", async (form) => {
  const sources = fc.sample(source, { seed: 1964, numRuns: 150 });
  const { files, findings } = await extracted(
    Object.fromEntries(sources.map((lines, at) => [`M${at}.cpy`, FORMS[form](lines)])),
  );
  const warned = new Set(findings.filter(({ severity }) => severity !== "info").map(({ path }) => path));
  const wrong = sources.flatMap((lines, at) => (files[`M${at}.cpy`] === textOf(lines) ? [] : `M${at}.cpy`));
  expect(wrong.filter((path) => !warned.has(path))).toEqual([]);
  // A warning on every file would pass that too.
  if (["80", "packed", "filled up with zeros", ...Object.keys(TRANSFERS)].includes(form))
    expect(warned.size).toBeLessThan(8);
});

test("cards whose indentation repeats every second line are not joined in pairs", async () => {
  const lines = Array.from({ length: 30 }, (_, at) => [`       01  KEY-${at}`, "                   PIC X(8)."]).flat();
  expect(await extracted({ "K.cpy": fixed(lines, 80) })).toMatchObject({
    files: { "K.cpy": textOf(lines) },
    codes: ["CONVERTED"],
  });
});

test("variable records without RDWs are kept as they came, with an error that names the cause", async () => {
  const lines = Array.from({ length: 40 }, (_, at) => `           MOVE ${"X".repeat((at * 7) % 23)} TO FIELD-${at}`);
  const { findings, carried } = await extracted(
    { "A.cpy": ebcdic(lines.join("")), DUMP: ebcdic(`VMEMBER NAME  A V${lines.join("V")}`) },
    { auto: true },
  );
  expect(carried.map(({ path }) => path)).toEqual(["A.cpy", "DUMP"]);
  expect(findings.filter(({ severity }) => severity === "error")).toMatchObject(
    ["A.cpy", "DUMP"].map((path) => ({ path, code: "UNREADABLE_DUMP", message: expect.stringContaining("RDW") })),
  );
});

test("a CR alone among other line ends ends a line, and is reported", () => {
  const dump = split("VMEMBER NAME  A\nV  MOVE 'A\r ' TO B\nV  END\nV  X\n");
  expect(dump.remarks).toMatchObject([{ code: "BARE_RETURN", line: 1 }]);
  expect(split("VMEMBER NAME  A\rV  ONE\rV  TWO\r").codes).toEqual([]);
});

test("a packed member that was sent as text, or has lost its end, is reported", () => {
  expect(split("VMEMBER NAME  A\nV\0\x01 F\0\0\0&\x06\n").codes).toContain("ISPF_PACKED");
  const cut = packed([fixed(["  ONE"], 80), fixed(["  TWO"], 80)]).map((byte) => (byte === 0xff ? 0x7f : byte));
  const dump = split(
    Buffer.concat([fixed(["VMEMBER NAME  A"], 81), ebcdic("V"), cut, fixed(["VMEMBER NAME  B", "V  B"], 81)]),
  );
  expect(dump).toMatchObject({ texts: { A: "  ONE\n  TWO\n", B: "  B\n" }, codes: ["DAMAGED_DUMP"] });
});

test("a transfer that is cut short is damage", () => {
  const cards = records(["VMEMBER NAME  A", ...Array(6).fill("V  SOME TEXT")]);
  for (const [form, write] of Object.entries(TRANSFERS))
    expect(split(write(cards).subarray(0, -6)).codes, form).toEqual(["DAMAGED_DUMP"]);
});
