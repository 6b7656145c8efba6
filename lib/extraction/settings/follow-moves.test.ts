import { expect, test } from "vitest";
import { Moves } from "@/lib/inventory/moves";
import { exclusionsOf } from "./exclusions";
import { findRenaming, renamed } from "./follow-moves";

function followed(placed, before: string[], now: string[]) {
  const whole = { dumps: [], exclude: [], ...placed };
  return renamed(whole, findRenaming(whole, new Moves(before, now)));
}

const moved = (path: string, before: string[], now: string[]) =>
  followed({ dumps: [{ path }] }, before, now).dumps[0].path;

test.each([
  ["into a wrapper", "src/LIB.txt", ["src/LIB.txt"], ["march/src/LIB.txt"], "march/src/LIB.txt"],
  ["out of one", "w/LIB.txt", ["w/LIB.txt"], ["LIB.txt"], "LIB.txt"],
  ["to a new stamp", "LIB.D261101", ["LIB.D261101"], ["LIB.D261201", "LIB2.D261201"], "LIB.D261201"],
  ["past a namesake", "a/L", ["a/L", "b/L"], ["w/b/L", "w/a/L"], "w/a/L"],
  ["not onto a namesake that has moved", "a/L", ["a/L", "b/L"], ["w/b/L"], "a/L"],
  ["not onto a file that was there before", "a/L", ["a/L", "b/L"], ["b/L"], "a/L"],
  ["not where two are as likely", "a/L", ["a/L"], ["x/L", "y/L"], "a/L"],
  ["not while it is still there", "L", ["L"], ["l", "w/L"], "L"],
])("settings follow a file %s", (_name, path, before, now, to) => expect(moved(path, before, now)).toBe(to));

test("anchored patterns and projects that are left out follow their folders", () => {
  const before = ["Main/old/A.cbl", "Main/B.cbl", "Tools/T.jcl", "X.cbl", "Main/C.bak"];
  const now = before.map((path) => `new [1]/${path}`);
  const placed = { exclude: ["Main/old/", "*.bak", "/X.cbl", "!Main/B.*"], omitted: ["Tools/", "*"] };
  const { exclude, omitted } = followed(placed, before, now);
  expect(omitted).toEqual(["new [1]/Tools/", "new [1]/*"]);
  expect(exclude[1]).toBe("*.bak");
  expect(now.map((path) => exclusionsOf({ exclude })(path) !== undefined)).toEqual([true, false, false, true, true]);
  expect(followed(placed, before, before)).toMatchObject(placed);
});
