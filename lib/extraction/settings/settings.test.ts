import { expect, test } from "vitest";
import { PREDEFINED_LIBRARY } from "./default-settings";
import { librarySchema } from "./settings";
import { parseSettingsFile } from "./settings-file";

test("only the extension has no default", () => {
  expect(librarySchema.parse({ libraryExtension: " *.COPYX " })).toEqual(PREDEFINED_LIBRARY);
});

test("labels, numbers as text and usual spellings are accepted", () => {
  const given = {
    libraryExtension: ".A.B",
    libraryContent: "jcl job",
    banner: " X",
    leftMargin: "0",
    encoding: "IBM1047",
  };
  expect(librarySchema.parse(given)).toMatchObject({
    libraryExtension: "A.B",
    libraryContent: "jcl-job",
    banner: " X",
    leftMargin: 0,
    encoding: "ibm-1047",
  });
});

test.each([
  [{ libraryExtension: " " }, "This field cannot be empty"],
  [{ libraryExtension: "A/B?" }, "Unsupported characters: / ?"],
  [{ banner: "" }, "This field cannot be empty"],
  [{ leftMargin: -1 }, "Enter a whole number from 0 to 32,760"],
  [{ lineMaxLength: "7.5" }, "Enter a whole number from 1 to 32,760"],
  [{ lineMaxLength: 32_761 }, "Enter a whole number from 1 to 32,760"],
])("%j is refused", (change, message) => {
  expect(librarySchema.safeParse({ libraryExtension: "A", ...change }).error.issues).toMatchObject([
    { path: Object.keys(change), message },
  ]);
});

test("a settings file's fault names the file and the entry", () => {
  const text = JSON.stringify({ pdsLibraries: [{ libraryExtension: "A" }, { libraryExtension: "a" }] });
  expect(() => parseSettingsFile(Buffer.from(text), "s.json")).toThrow(
    "s.json: pdsLibraries[1].libraryExtension: a is listed twice",
  );
});
