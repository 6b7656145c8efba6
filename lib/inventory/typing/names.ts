/** What a file's name says about it. */

import { CONTENT_IDS, CONTENTS, type Content, sourceContentOf } from "@/lib/inventory/contents";

const words = (...lists: string[]): Set<string> => new Set(lists.flatMap((list) => list.split(" ")));

/** Not here are those that say nothing, such as `txt`, `dat`, `src` and `lst`, or that mainframers use too, such as `map`. */
const FOREIGN_EXTENSIONS = words(
  "md markdown rst adoc tex rtf pdf doc docx xls xlsx ppt pptx odt ods odp vsd vsdx drawio msg eml log listing",
  "png jpg jpeg gif bmp ico svg tif tiff webp mp3 mp4 mov wav woff woff2 ttf otf eot",
  "java jsp class jar war ear aar groovy gradle kt scala c h cc cpp cxx hpp cs vb go rs swift",
  "js mjs cjs jsx ts tsx vue py pyc rb php pl pm lua sh bash ksh zsh awk bat cmd ps1 mk cmake",
  "html htm css scss less xml xsd xsl xslt wsdl dtd json yaml yml toml ini properties conf cfg csv tsv",
  "j2 ftl lock prefs launch sln csproj iml plist diff patch pem crt exe dll so o obj dylib",
);

/** The names of documents and build files, which programs and jobs may have too. */
const FOREIGN_STEMS = words(
  "license licence licenses copying copyright notice notices authors contributors contributing maintainers codeowners",
  "changelog changes history news todo makefile gnumakefile dockerfile containerfile jenkinsfile gemfile rakefile",
  "vagrantfile procfile gradlew mvnw",
);

const OTHER_EXTENSIONS = new Map<string, Content>(
  CONTENT_IDS.flatMap((id) => {
    const { extensions, otherExtensions = [], accompanies } = CONTENTS[id];
    return [...(accompanies ? extensions : []), ...otherExtensions].map((extension) => [extension, id] as const);
  }),
);

/** The last qualifier of a data set's name is no extension: `PAY.SOURCE.LOG` may be a program. */
const DATA_SET = /^(?:[A-Z#$@][A-Z0-9#$@-]{0,7}\.){2,}[A-Z#$@][A-Z0-9#$@-]{0,7}$/;

const lastPart = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

function extensionOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot + 1).toLowerCase() : "";
}

/** The content that another tool's extension stands for. */
export function otherContentOf(path: string): Content | undefined {
  return OTHER_EXTENSIONS.get(extensionOf(lastPart(path)));
}

/** Whether a file's extension is one that marks source, ours or another tool's. */
export function hasSourceExtension(path: string): boolean {
  return (sourceContentOf(path) ?? otherContentOf(path)) !== undefined;
}

/** How firmly a name says that a file is no mainframe source. A plain text overrules `usually`. */
export function foreignByName(path: string): "surely" | "usually" | undefined {
  if (hasSourceExtension(path)) return undefined;
  const name = lastPart(path);
  if (name.startsWith(".") || /^read[-_ ]?me(?![a-z\d])/i.test(name)) return "surely";
  if (FOREIGN_EXTENSIONS.has(extensionOf(name))) return DATA_SET.test(name) ? "usually" : "surely";
  return FOREIGN_STEMS.has(name.toLowerCase().replace(/\.txt$/, "")) ? "usually" : undefined;
}

/** Whether a file is named as a data set is, so that what looks like its extension may be none. */
export function isDataSetName(path: string): boolean {
  return DATA_SET.test(lastPart(path));
}

/** Whether a file lies where Java and web projects keep their SQL. */
export function isInOtherProject(path: string): boolean {
  return /(?:^|\/)(?:src\/(?:main|test)|resources|WEB-INF|META-INF|node_modules|migrations?|changelogs?)\//i.test(path);
}

/** Whether a file's name alone says that it is a document, data or another technology's source. */
export function isForeignName(path: string): boolean {
  return foreignByName(path) !== undefined;
}
