/** The files that tell editors and scanners where the source is. */
import type { Searched, SearchPaths } from "./search-paths";

/** Both editors take globs, and Che4z turns a backslash into a slash, so `?` stands for whatever a glob would act on. */
const asGlob = (folder: string): string => folder.replace(/[[\]{}()|]|^[!#]/g, "?");

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A JSON string is a YAML string, once the characters are escaped that YAML does not take raw. */
const yamlText = (text: string): string =>
  JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);

const ZAPP_GROUPS: [Searched, language: string, libraries: string[]][] = [
  ["cobol", "cobol", ["syslib"]],
  ["pli", "pl1", ["syslib"]],
  ["assembler", "hlasm", ["syslib"]],
  ["rexx", "rexx", ["syslib"]],
  ["jcl", "jcl", ["jcllib", "proclib"]],
];

/** For IBM Z Open Editor. */
function zapp(name: string, paths: SearchPaths): string {
  const groups = ZAPP_GROUPS.flatMap(([kind, language, libraries]) => {
    const locations = paths.folders(kind).map((folder) => `          - ${yamlText(asGlob(folder))}`);
    if (locations.length === 0) return [];
    return [
      `  - name: ${language}-local`,
      `    language: ${language}`,
      "    libraries:",
      ...libraries.flatMap((library) => [
        `      - name: ${library}`,
        "        type: local",
        "        locations:",
        ...locations,
      ]),
    ];
  });
  return [`name: ${yamlText(name)}`, ...(groups.length > 0 ? ["propertyGroups:", ...groups] : []), ""].join("\n");
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const GROUP = "delivered";

/** For Che4z COBOL Language Support. */
function processorGroups(paths: SearchPaths): string {
  const extensions = paths.extensions("cobol-copybook").map((each) => each && `.${each}`);
  return json({
    pgroups: [{ name: GROUP, libs: paths.folders("cobol").map(asGlob), "copybook-extensions": extensions }],
  });
}

/** Sonar's scanner fills these in, and has no way to escape them. */
export const SONAR_VARIABLE = /\$\{[\w.]+\}/;

/** Lists are CSV, inside a file of Java properties. */
function sonar(name: string, paths: SearchPaths): string {
  const list = (items: string[]): string =>
    items.map((item) => (/[",]|^\s|\s$/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(",");
  const suffixes = (...contents: Parameters<SearchPaths["extensions"]>): string =>
    list([...new Set(paths.extensions(...contents).map((each) => each.toLowerCase()))].filter(Boolean));
  const key = name.replace(/[^\w.:-]+/g, "-");
  const properties = {
    projectKey: /[a-z]/i.test(key) ? key : `pds-${key}`,
    projectName: name.replaceAll("${", "$ {"),
    sources: ".",
    sourceEncoding: "UTF-8",
    "cobol.file.suffixes": suffixes("cobol-program", "cobol-copybook"),
    "cobol.copy.suffixes": suffixes("cobol-copybook"),
    "cobol.copy.directories": list(paths.folders("cobol").filter((folder) => !SONAR_VARIABLE.test(folder))),
    "pli.file.suffixes": suffixes("pli"),
    "jcl.file.suffixes": suffixes("jcl-job", "jcl-procedure", "jcl-include"),
  };
  return Object.entries(properties)
    .filter(([, value]) => value !== "")
    .map(([key, value]) => `sonar.${key}=${value.replace(/\\|^ /g, "\\$&").replace(/[^ -~]/g, unicodeEscape)}\n`)
    .join("");
}

export const SONAR_SETTINGS = "sonar-project.properties";

/** By their paths. */
export function toolSettings(name: string, paths: SearchPaths): Record<string, string> {
  return {
    "zapp.yaml": zapp(name, paths),
    ".cobolplugin/proc_grps.json": processorGroups(paths),
    ".cobolplugin/pgm_conf.json": json({ pgms: [{ program: "**/*", pgroup: GROUP }] }),
    [SONAR_SETTINGS]: sonar(name, paths),
  };
}
