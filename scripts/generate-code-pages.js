// Writes the tables in lib/dump/encodings from glibc's iconv. Run it only to add a code page.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const IBM = `037 1047 500 273 277 278 280 284 285 297 871 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149
  870 875 1025 1026 1112 1122 1123 1153 1154 1155 1156 1157 1158 4971 424 930 939 1390 1399 933 935 937`;
/** Each stands for the pages that share its double-byte half. */
const DOUBLE_BYTE = [939, 1399, 933, 935, 937];
const PAGES = [
  ...IBM.split(/\s+/).map((page) => [`ibm-${page}`, `IBM${page}`]),
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => [`windows-${page}`, `CP${page}`]),
  ...[1, 15].map((part) => [`iso-8859-${part}`, `ISO-8859-${part}`]),
  ...[437, 850].map((page) => [`dos-${page}`, `IBM${page}`]),
];

/** @type {(page: string, bytes: number[]) => string} */
function character(page, bytes) {
  const { status, stdout } = spawnSync("iconv", ["-f", page, "-t", "UTF-8"], { input: Buffer.from(bytes) });
  const text = stdout.toString();
  return status === 0 && text.length === 1 ? text : "\ufffd";
}

/** @type {(from: number, to: number) => number[]} */
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** @type {(name: string, table: object) => void} */
const write = (name, table) =>
  writeFileSync(new URL(`../lib/dump/encodings/${name}`, import.meta.url), `${JSON.stringify(table, null, 1)}\n`);

/** @type {(name: string, page: string) => string} */
function singleByteTable(name, page) {
  const table = range(0, 255).map((byte) => character(page, [byte]));
  // Windows reads the unassigned bytes of these rows as the control characters of the same value.
  if (name.startsWith("windows-"))
    for (const byte of range(0x80, 0x9f)) if (table[byte] === "\ufffd") table[byte] = String.fromCharCode(byte);
  return table.join("");
}

write(
  "single-byte.json",
  Object.fromEntries(PAGES.map(([name = "", page = ""]) => [name, singleByteTable(name, page)])),
);

/**
 * A row for each first byte from 0x40, with a character for each second byte from 0x40 to 0xFE.
 * One that takes more than one UTF-16 unit stands in `long`, by its two bytes.
 * @param {number} page
 */
function doubleByteTable(page) {
  /** @type {Record<number, string>} */
  const long = {};
  const rows = range(0x40, 0xfe).map((first) => {
    // With -c, iconv leaves out what the page lacks. Each pair is a line of its own, so that the others keep their place.
    const texts = range(0x40, 0xfe).map((second) => [0x0e, first, second, 0x0f, 0x25]);
    const { stdout } = spawnSync("iconv", ["-c", "-f", `IBM${page}`, "-t", "UTF-8"], {
      input: Buffer.from(texts.flat()),
    });
    const lines = stdout.toString().split("\n").slice(0, -1);
    if (lines.length !== texts.length) throw new Error(`iconv lost its place in row ${first} of ${page}`);
    for (const [at, text] of lines.entries()) if (text.length > 1) long[first * 256 + 0x40 + at] = text;
    return lines
      .map((text) => (text.length === 1 ? text : "\ufffd"))
      .join("")
      .replace(/\ufffd+$/, "");
  });
  return { rows, long };
}

write("double-byte.json", Object.fromEntries(DOUBLE_BYTE.map((page) => [`ibm-${page}`, doubleByteTable(page)])));
