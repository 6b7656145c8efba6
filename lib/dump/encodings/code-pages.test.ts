import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ebcdic, fixed, split } from "@/lib/testing/split";
import { tableOf } from "./code-pages";
import { comparePages } from "./compare-pages";
import { ENCODINGS } from "./encodings";

const iconv = (page, input) => spawnSync("iconv", ["-c", "-f", page, "-t", "UTF-8"], { input, encoding: "utf8" });

test.runIf(iconv("IBM037", "").status === 0).each(ENCODINGS.filter(({ kind }) => kind === "ebcdic"))(
  "$id reads letters and signs as iconv does",
  ({ id }) => {
    // glibc differs from IBM's own tables in a few rare signs, so these are the bytes that source holds.
    const bytes = Buffer.concat([ebcdic("AZaz09 .,()+-*/='"), Buffer.from("7c7b5b4a4f5a5fb0babbadbdc0d0", "hex")]);
    expect(
      [...bytes]
        .map((byte) => tableOf(id)[byte])
        .join("")
        .replaceAll("\ufffd", ""),
    ).toBe(iconv(id.replace("ibm-", "IBM"), bytes).stdout);
  },
);

test("the code page applies to names too", () => {
  expect(split(fixed(["VMEMBER NAME  §A", "VGröße €"], 81, "ibm-1141"), { encoding: "ibm-1141" }).texts).toEqual({
    "§A": "Größe €\n",
  });
});

test("037 is assumed in silence only where no other page would change the text", () => {
  expect(split(fixed(["VMEMBER NAME  A#", "VX = 1"], 81)).codes).toEqual([]);
  expect(split(fixed(["VMEMBER NAME  A", "VX[1]"], 81)).codes).toEqual(["ENCODING_ASSUMED"]);
});

test("the record length comes from the content, where 80 and 81 both divide the size", () => {
  expect(split(fixed(["VMEMBER NAME  A", ...Array(79).fill("V  X")], 81)).records).toBe("fixed, 81 bytes");
  expect(
    split(fixed(["./ ADD NAME=A", ...Array(80).fill("  X")], 80), { banner: "./ ADD", leftMargin: 0 }).records,
  ).toBe("fixed, 80 bytes");
});

test("a line end inside a record is drawn, and reported with its place and byte", () => {
  const { texts, remarks } = split(fixed(["VMEMBER NAME  A", "V'\n'"], 81));
  expect(texts.A).toBe("'␊'\n");
  expect(remarks).toMatchObject([
    { code: "CONTROL_CHARACTERS", message: expect.stringContaining("line 1, column 2: 0x25") },
  ]);
});

test("double-byte text is cut on bytes", () => {
  const line = Buffer.from("e5c10e456245660fc2c3", "hex");
  const dump = Buffer.concat([ebcdic("VMEMBER NAME  A\x85"), line, ebcdic("\x85")]);
  expect(split(dump, { encoding: "ibm-939", lineMaxLength: 8 }).texts.A).toBe("A日本B\n");
});

test("Shift JIS is read", () => {
  const dump = Buffer.concat([Buffer.from("VMEMBER NAME  A\nV"), Buffer.from("93fa967b", "hex")]);
  expect(split(dump, { encoding: "shift_jis" }).texts.A).toBe("日本\n");
});

test("pages that read a line alike are offered together", () => {
  const readings = comparePages(["plain", "Gr¦~e"], "ibm-037");
  expect(readings.find(({ text }) => text === "Größe").pages.map(({ id }) => id)).toEqual(["ibm-273", "ibm-1141"]);
  expect(comparePages(["plain"], "ibm-037")).toEqual([]);
});

test.each(["\r\n", "\n", "\x1a", "\r\n\x1a"])("fixed records with %j appended are still records", (appended) => {
  const cards = ["VMEMBER NAME  A", "V  1", "VMEMBER NAME  B", "V  2"];
  for (const bytes of [fixed(cards, 81), Buffer.from(cards.map((card) => card.padEnd(81)).join(""))])
    expect(split(Buffer.concat([bytes, Buffer.from(appended)]))).toMatchObject({
      texts: { A: "  1\n", B: "  2\n" },
      codes: [],
    });
});

test("EBCDIC lines may end in ASCII's CRLF", () => {
  expect(
    split(Buffer.concat(["VMEMBER NAME  A", "V  X"].flatMap((line) => [ebcdic(line), Buffer.from("\r\n")]))).texts,
  ).toEqual({ A: "  X\n" });
});

test("double-byte text is named where no page is set, and each language has its own table", () => {
  const dump = (pairs) => Buffer.concat([ebcdic("VMEMBER NAME  A\x85V  "), Buffer.from(`0e${pairs}0f15`, "hex")]);
  expect(split(dump("45624566")).remarks).toContainEqual(
    expect.objectContaining({ code: "ENCODING_ASSUMED", message: expect.stringContaining("double-byte") }),
  );
  const read = (pairs, encoding) => split(dump(pairs), { encoding }).texts.A.trim();
  expect([read("45624566", "ibm-1390"), read("ecb5", "ibm-1399"), read("d065", "ibm-933")]).toEqual([
    "日本",
    "か゚",
    "한",
  ]);
});
