import { expect, test, vi } from "vitest";
import { numberedName } from "./file-names";
import { PathClaims } from "./path-claims";

vi.mock("./file-names", { spy: true });

test.each([
  ["a file", (claims) => claims.claim("d/A.txt", "file").path],
  ["a member", (claims) => claims.claimIn("d/", "A.txt", 1)],
])("the path of %s that comes again and again is not tried from its first number each time", (_, claim) => {
  vi.mocked(numberedName).mockClear();
  const claims = new PathClaims();
  const paths = Array.from({ length: 500 }, () => claim(claims));
  expect(paths).toEqual(paths.map((_, index) => (index === 0 ? "d/A.txt" : `d/A~${index + 1}.txt`)));
  expect(vi.mocked(numberedName).mock.calls.length).toBeLessThanOrEqual(2 * 500);
});

test("a number that was taken back is given again, and a folder still joins its namesake", () => {
  const claims = new PathClaims();
  const file = (path: string) => claims.claim(path, "file").path;
  expect([file("a/x"), file("a"), file("a")]).toEqual(["a/x", "a~2", "a~3"]);
  claims.release("a~3");
  expect([file("A"), file("A/y")]).toEqual(["A~3", "A/y"]);
});
