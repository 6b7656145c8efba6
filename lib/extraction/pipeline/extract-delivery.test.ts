import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { extracted } from "@/lib/testing/extracted";
import { punched, zipOf } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";

describe("which files are dumps", () => {
  const dump = punched({ A: ["1"] });

  test("a dump becomes a folder of its name, whatever the case of its extension", async () => {
    expect((await extracted({ "Mainframe/pay.copyx": dump })).files).toEqual({ "Mainframe/pay.copyx/A.cpy": "1\n" });
  });

  test("a file's own settings go first, then the longest extension", async () => {
    const pdsLibraries = [
      { ...PREDEFINED_LIBRARY, libraryExtension: "PDS" },
      { ...PREDEFINED_LIBRARY, libraryExtension: "COB.PDS", libraryContent: "cobol-program" },
    ];
    const dumps = [{ ...PREDEFINED_LIBRARY, path: "own.pds", libraryContent: "jcl-job" }];
    const { files } = await extracted({ "a.pds": dump, "b.cob.pds": dump, "own.pds": dump }, { pdsLibraries, dumps });
    expect(Object.keys(files)).toEqual(["a.pds/A.cpy", "b.cob.pds/A.cob", "own.pds/A.jcl"]);
  });

  test.each([1, 50_000])("a dump of %i lines without a banner is carried over unchanged", async (lines) => {
    const text = "no banner here\r\n".repeat(lines);
    const { files, findings } = await extracted({ "A.COPYX": text });
    expect(files).toEqual({ "A.COPYX": text });
    expect(findings).toMatchObject([
      { code: "NO_BANNER", severity: "error", message: expect.stringContaining("no banner here") },
    ]);
  });
});

describe("members' files", () => {
  test("an extension of the content is kept, and one of another content is left out", async () => {
    const { files, codes, excluded } = await extracted({
      "L.COPYX": punched({ "A.cop": ["1"], "B.jcl": ["2"], "C.V2": ["3"] }),
    });
    expect(Object.keys(files)).toEqual(["L.COPYX/A.cop", "L.COPYX/C.V2.cpy"]);
    expect(codes).toEqual(["FILTERED_BY_CONTENT"]);
    expect(excluded).toMatchObject([{ path: "L.COPYX/B.jcl" }]);
  });

  test("a repeated name overwrites nothing", async () => {
    const dump = [{ A: ["1"] }, { a: ["1"] }, { A: ["2"] }, { A: ["3"] }, { A: ["2"] }].map(punched).join("");
    const { files, codes } = await extracted({ "L.COPYX": dump });
    expect(files).toEqual({ "L.COPYX/A.cpy": "1\n", "L.COPYX/A~2.cpy": "2\n", "L.COPYX/A~3.cpy": "3\n" });
    expect(codes).toEqual(Array(4).fill("DUPLICATE_MEMBER"));
  });

  test("each text of each name is written once, however names repeat and collide", async () => {
    const member = fc.tuple(
      fc.constantFrom("A", "a", "A.cpy", "A~2", "B", "B/", "B_", "B:"),
      fc.constantFrom([], ["1"], ["2"]),
    );
    const identity = (name, text) => `${name.toUpperCase().replace(".CPY", "")} ${text}`;
    await fc.assert(
      fc.asyncProperty(fc.array(member, { minLength: 1, maxLength: 12 }), async (sent) => {
        const dump = sent.map(([name, lines]) => punched({ [name]: lines })).join("");
        const { members, files, codes } = await extracted({ "L.COPYX": dump });
        const wanted = new Set(sent.map(([name, lines]) => identity(name, lines)));
        expect(members.map(({ name, path }) => identity(name, files[path].trim()))).toEqual([...wanted]);
        expect(Object.keys(files)).toHaveLength(wanted.size);
        const names = new Set(sent.map(([name]) => identity(name, "")));
        expect(codes.filter((code) => code === "DUPLICATE_MEMBER")).toHaveLength(sent.length - names.size);
      }),
      { seed: 1964, numRuns: 150 },
    );
  });

  test("unsafe names change in the file name only", async () => {
    const { members, codes } = await extracted({ "L.COPYX": punched({ "../X": ["1"], CON: ["2"], "": ["3"] }) });
    expect(members.map(({ name, path }) => [name, path])).toEqual([
      ["../X", "L.COPYX/.._X.cpy"],
      ["CON", "L.COPYX/CON_.cpy"],
      ["UNNAMED-5", "L.COPYX/UNNAMED-5.cpy"],
    ]);
    expect(codes).toEqual(Array(3).fill("NAME_CHANGED"));
  });

  test("an empty member gives an empty file", async () => {
    expect(await extracted({ "L.COPYX": punched({ A: [] }) })).toMatchObject({
      files: { "L.COPYX/A.cpy": "" },
      codes: ["EMPTY_MEMBER"],
    });
  });
});

describe("other files", () => {
  test("they are carried over byte for byte, and source is listed under its content", async () => {
    const picture = Buffer.of(0x89, 0, 0xff, 0x0d);
    const { out, members, carried } = await extracted({ "P.cbl": "a  \r\nb", "logo.png": picture });
    expect(readFileSync(join(out, "logo.png"))).toEqual(picture);
    expect(readFileSync(join(out, "P.cbl"), "utf8")).toBe("a  \r\nb");
    expect(members).toMatchObject([{ name: "P", content: "cobol-program", lines: 2 }]);
    expect(carried).toEqual([{ path: "logo.png", bytes: 4 }]);
  });

  test("system files and patterns are excluded and counted", async () => {
    const given = { "P.cbl": "", "._P.cbl": "", ".git/HEAD": "", "old/Q.cbl": "" };
    const { files, excluded } = await extracted(given, { exclude: ["old/"] });
    expect(Object.keys(files)).toEqual(["P.cbl"]);
    expect(excluded).toHaveLength(3);
  });

  test("a link is not followed, and an inner archive is not opened", async () => {
    const folder = scratch({ "P.cbl": "", "more.zip": await zipOf({ "Q.cbl": "" }) });
    symlinkSync(scratch({ "secret.cbl": "" }), join(folder, "link"), "junction");
    const { files, codes } = await extracted(folder);
    expect(Object.keys(files)).toEqual(["P.cbl", "more.zip"]);
    expect(codes.sort()).toEqual(["LINK_SKIPPED", "NESTED_ARCHIVE"]);
  });
});
