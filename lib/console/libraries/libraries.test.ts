import { expect, test } from "vitest";
import { librarySchema } from "@/lib/extraction/settings/settings";
import { freshConsole } from "@/lib/testing/console";
import { addStandardLibraries } from "./add-standard-libraries";
import { extensionWarning } from "./extension-warning";
import { currentLibraries } from "./library-rows";
import { previewStandardLibraries } from "./preview-standard-libraries";
import { saveLibrary } from "./save-library";

test("the preview of the standard libraries changes nothing, and says what adding them does", async () => {
  await freshConsole();
  await saveLibrary({ library: librarySchema.parse({ libraryExtension: "jclx", leftMargin: 0 }) });
  const preview = await previewStandardLibraries();
  expect(await currentLibraries()).toHaveLength(2);
  expect(preview.filter(({ exists }) => exists)).toMatchObject([{ library: { leftMargin: 0 } }]);
  expect(await addStandardLibraries()).toEqual(
    preview.flatMap(({ exists, library }) => (exists ? [] : [library.libraryExtension])),
  );
  expect(await currentLibraries()).toEqual(expect.arrayContaining(preview.map(({ library }) => library)));
});

test("an extension of source or of archives gets a warning, however it is typed", () => {
  for (const typed of ["cbl", " *.CBL ", ".jcl"]) expect(extensionWarning(typed)).toContain("of source files");
  for (const typed of ["zip", "TAR.GZ"]) expect(extensionWarning(typed)).toContain("no longer unpacked");
  for (const typed of ["", "COBX", "COB.PDS", "PDS.CBL", "a/b.zip"]) expect(extensionWarning(typed)).toBeUndefined();
});
