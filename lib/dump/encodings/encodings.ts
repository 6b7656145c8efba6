export type EncodingKind = "utf-8" | "utf-16" | "single-byte" | "multi-byte" | "ebcdic" | "ebcdic-double-byte";

export interface Encoding {
  id: string;
  label: string;
  kind: EncodingKind;
}

function group(kind: EncodingKind, prefix: string, labels: Record<string, string>): Encoding[] {
  return Object.entries(labels).map(([name, label]) => ({ id: prefix + name.trim(), label, kind }));
}

// A leading blank keeps numeric keys in the order written.
export const WESTERN_EBCDIC: Encoding[] = group("ebcdic", "ibm-", {
  " 037": "EBCDIC, US and Canada",
  " 1047": "EBCDIC, z/OS UNIX",
  " 500": "EBCDIC, international",
  " 273": "EBCDIC, Germany and Austria",
  " 277": "EBCDIC, Denmark and Norway",
  " 278": "EBCDIC, Finland and Sweden",
  " 280": "EBCDIC, Italy",
  " 284": "EBCDIC, Spain and Latin America",
  " 285": "EBCDIC, United Kingdom",
  " 297": "EBCDIC, France",
  " 871": "EBCDIC, Iceland",
  " 1140": "EBCDIC, 037 with €",
  " 1141": "EBCDIC, 273 with €",
  " 1142": "EBCDIC, 277 with €",
  " 1143": "EBCDIC, 278 with €",
  " 1144": "EBCDIC, 280 with €",
  " 1145": "EBCDIC, 284 with €",
  " 1146": "EBCDIC, 285 with €",
  " 1147": "EBCDIC, 297 with €",
  " 1148": "EBCDIC, 500 with €",
  " 1149": "EBCDIC, 871 with €",
});

export const ENCODINGS: Encoding[] = [
  ...group("utf-8", "", { "utf-8": "Unicode" }),
  ...group("utf-16", "utf-16", { le: "Unicode, as Windows writes it", be: "Unicode, big-endian" }),
  ...WESTERN_EBCDIC,
  ...group("ebcdic", "ibm-", {
    " 870": "EBCDIC, Central Europe",
    " 875": "EBCDIC, Greek",
    " 1025": "EBCDIC, Cyrillic",
    " 1026": "EBCDIC, Turkish",
    " 1112": "EBCDIC, Latvia and Lithuania",
    " 1122": "EBCDIC, Estonia",
    " 1123": "EBCDIC, Ukraine",
    " 424": "EBCDIC, Hebrew",
    " 1153": "EBCDIC, 870 with €",
    " 4971": "EBCDIC, 875 with €",
    " 1154": "EBCDIC, 1025 with €",
    " 1155": "EBCDIC, 1026 with €",
    " 1156": "EBCDIC, 1112 with €",
    " 1157": "EBCDIC, 1122 with €",
    " 1158": "EBCDIC, 1123 with €",
  }),
  ...group("ebcdic-double-byte", "ibm-", {
    " 930": "EBCDIC, Japanese with katakana",
    " 939": "EBCDIC, Japanese with Latin",
    " 1390": "EBCDIC, 930 with € and more kanji",
    " 1399": "EBCDIC, 939 with € and more kanji",
    " 933": "EBCDIC, Korean",
    " 935": "EBCDIC, Simplified Chinese",
    " 937": "EBCDIC, Traditional Chinese",
  }),
  ...group("single-byte", "windows-", {
    " 1252": "Western European",
    " 1250": "Central European",
    " 1251": "Cyrillic",
    " 1253": "Greek",
    " 1254": "Turkish",
    " 1255": "Hebrew",
    " 1256": "Arabic",
    " 1257": "Baltic",
    " 1258": "Vietnamese",
    " 874": "Thai",
  }),
  ...group("single-byte", "iso-8859-", { 1: "Latin-1", 15: "Latin-9" }),
  ...group("single-byte", "dos-", { 437: "DOS, US", 850: "DOS, Western European" }),
  ...group("multi-byte", "", {
    shift_jis: "Japanese",
    gbk: "Simplified Chinese",
    big5: "Traditional Chinese",
    "euc-kr": "Korean",
  }),
];

const OTHER_NAMES: Record<string, string> = {
  ascii: "utf-8",
  utf16: "utf-16le",
  ebcdic: "ibm-037",
  latin1: "iso-8859-1",
  latin9: "iso-8859-15",
  sjis: "shift_jis",
  "31j": "shift_jis",
  5026: "ibm-930",
  5035: "ibm-939",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** `IBM-037`, `cp037` and `37` all come to `37`. */
function essence(name: string): string {
  return name
    .toLowerCase()
    .replace(/[-_ ]/g, "")
    .replace(/^(ibm|cp|ccsid|windows|win|dos|ms|ebcdic)?0*(?=\d)/, "");
}

/** The encoding for an id or any usual spelling of it. */
export function findEncoding(name: string): Encoding | undefined {
  const wanted = essence(name);
  return ENCODINGS.find(({ id }) => id === OTHER_NAMES[wanted] || essence(id) === wanted);
}

const KINDS = new Map(ENCODINGS.map(({ id, kind }) => [id, kind]));

export function kindOf(id: string): EncodingKind {
  return KINDS.get(id) ?? "utf-8";
}

export function isEbcdic(id: string): boolean {
  return kindOf(id).startsWith("ebcdic");
}
