import fc from "fast-check";
import { expect, test } from "vitest";
import { boxesOf } from "./boxes";
import { draw } from "./drawing";
import { split } from "./grouping";
import { MapBuilder } from "./map-builder";
import { nodesOf, OUTSIDE, parseGroup, scopeAround, wholeScope } from "./scope";
import { showing } from "./shown-node";

/** Programs by their paths, and pairs of a caller's path and a name. */
function mapOf(paths, calls = []) {
  const builder = new MapBuilder();
  const nameOf = (path) => path.split("/").at(-1);
  for (const path of paths) builder.member(path, nameOf(path), "cobol-program");
  for (const path of paths) builder.provider({ kind: "program", name: nameOf(path), path });
  for (const [path, name] of calls) builder.reference({ path, kind: "program", name, variable: false });
  return builder.finish();
}
const whole = (map) => wholeScope(map, () => true);
const drawn = (map, scope) => draw(map, scope, showing(map, () => false).show);
const numbered = (prefix, length) => Array.from({ length }, (_, at) => prefix + String(at).padStart(4, "0"));

test.each([
  [["A/X", "A/Y", "B/src/X"], 16, ["A", "B/src"]],
  [["A/X", "B/X", "C/X", "D/X"], 2, ["A and 1 more", "C and 1 more"]],
  [[...numbered("PAY", 50), ...numbered("TAX", 50)], 4, ["PAY00*", "TAX00*"]],
  [["AA", "BA", "CA", "DA"], 2, ["A* to B*", "C* to D*"]],
])("a group is cut by library, or else by the start of its names: %#", (paths, most, labels) => {
  const { nodes } = mapOf(paths);
  expect(split(nodes, [...nodes.keys()], most).map(({ label }) => label)).toEqual(labels);
});

test("all of a member's direct neighbours are drawn, users to its left and needs to its right", () => {
  const [users, needs] = [numbered("U", 20), numbered("N", 30)];
  const map = mapOf([...users, "P"], [...users.map((user) => [user, "P"]), ...needs.map((need) => ["P", need])]);
  const { boxes, arrows } = drawn(map, scopeAround(map, [map.numberOf("P")], whole(map)));
  expect(boxes.map(({ title }) => title)).toEqual([...users, "P", ...needs]);
  expect(boxes.filter(({ status }) => status === "missing")).toHaveLength(30);
  expect(arrows.filter(({ hidden }) => !hidden)).toHaveLength(50);
});

test("any of 10,000 members is a few groups away", () => {
  const map = mapOf(numbered("P", 10_000));
  const titles = [];
  for (let scope = whole(map); titles.at(-1) !== "P9999"; ) {
    const { title, leads } = drawn(map, scope).boxes.at(-1);
    titles.push(title);
    if (leads.group) scope = scopeAround(map, nodesOf(scope, parseGroup(leads.group)), whole(map));
  }
  expect(titles).toEqual(["10,000 programs", "1,000 programs", "100 programs", "10 programs", "P9999"]);
});

test("whatever the links, each node is in one box, a group opens to its own nodes, and no boxes overlap", () => {
  const name = fc.stringMatching(/^[A-D]{1,4}$/);
  const paths = fc.uniqueArray(
    fc.tuple(fc.constantFrom("", "L/", "M/"), name).map((parts) => parts.join("")),
    { minLength: 1, maxLength: 150, size: "max" },
  );
  const calls = fc.array(fc.tuple(fc.nat(), name), { maxLength: 400, size: "max" });
  fc.assert(
    fc.property(paths, calls, fc.nat(), (paths, calls, pick) => {
      const map = mapOf(
        paths,
        calls.map(([from, to]) => [paths[from % paths.length], to]),
      );
      const subjects = [[pick % paths.length], [...paths.keys()]];
      for (const scope of [whole(map), ...subjects.map((subject) => scopeAround(map, subject, whole(map)))]) {
        const boxes = boxesOf(map, scope);
        const inScope = [...map.nodes.keys()].filter((node) => scope.rings[node] !== OUTSIDE);
        expect(boxes.flatMap(({ nodes }) => nodes).sort((a, b) => a - b)).toEqual(inScope);
        const drawing = drawn(map, scope);
        for (const [at, { id, leads, x, y }] of drawing.boxes.entries()) {
          if (leads.group) expect(nodesOf(scope, parseGroup(leads.group))).toEqual(boxes[id].nodes);
          const next = drawing.boxes[at + 1] ?? { x: Infinity };
          expect(next.x - x >= drawing.box.width || next.y - y >= drawing.box.height).toBe(true);
        }
        expect(JSON.stringify(drawing)).not.toMatch(/NaN|null/);
      }
    }),
    { seed: 7, numRuns: 15 },
  );
});

test("whatever calls whatever, each box is on its own side of the subject, and each arrow inside the drawing", () => {
  const names = numbered("P", 12);
  const call = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...names, "GONE"));
  fc.assert(
    fc.property(fc.array(call, { minLength: 10, maxLength: 30 }), (calls) => {
      const map = mapOf(names, calls);
      const scope = scopeAround(map, [0], whole(map));
      const { boxes, arrows, height } = drawn(map, scope);
      const middle = boxes.find(({ subject }) => subject).x;
      for (const { x, leads } of boxes)
        expect(Math.sign(x - middle)).toBe(Math.sign(scope.rings[map.numberOf(leads.key)]));
      const levels = arrows.flatMap(({ shape }) =>
        [...shape.matchAll(/C\S+ \S+ \S+ (-?\d+)/g)].map(([, y]) => Number(y)),
      );
      expect(levels.filter((y) => y < 0 || y > height)).toEqual([]);
    }),
    { seed: 1964, numRuns: 40 },
  );
});
