import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const APP = join(import.meta.dirname, "../../app");

/** A person has to give a reason for a sharp drop. A program asks for the verdict itself. */
const BY_ANOTHER_USE_CASE = { acceptKnowingly: "acceptVersion" };

const read = (path: string) => readFileSync(join(APP, path), "utf8");

/** The actions that set something, which is all but those that only `ask`. One of an unknown shape has no use case. */
function settingActions(source: string) {
  return source
    .split(/^export (?=async |const |function |default )/m)
    .slice(1)
    .filter((text) => /\bact\(/.test(text) || !/return ask\(/.test(text))
    .map((text) => ({
      name: /\w+(?=\(| =)/.exec(text)[0],
      useCase: /return act\([^;]*,\s*(\w+),?\s*\);/.exec(text)?.[1],
    }));
}

/** The use cases that the served operations import. The linter refuses an import that is not used. */
function routedUseCases() {
  const files = [...read("api/v1/operations.ts").matchAll(/from "\.\/([\w-]+)"/g)];
  const imports = files.flatMap(([, name]) => [
    ...read(`api/v1/${name}.ts`).matchAll(/import \{([^}]*)\} from "@\/lib\/console\//g),
  ]);
  return new Set(imports.flatMap(([, names]) => names.match(/\w+/g)));
}

function withoutRoute(source: string) {
  const routed = routedUseCases();
  return settingActions(source)
    .filter(({ useCase }) => !routed.has(BY_ANOTHER_USE_CASE[useCase] ?? useCase))
    .map(({ name }) => name);
}

test("every server action that sets something has an API route with its use case", () => {
  const sources = readdirSync(APP, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map(read)
    .filter((source) => source.includes('"use server"'));
  expect(sources.flatMap(settingActions).length).toBeGreaterThan(40);
  expect(sources.flatMap(withoutRoute), "Add an operation in app/api/v1 for each").toEqual([]);
});

test("a new action without a route is noticed, however it is written", () => {
  const source = `
export async function newAction(input) { return act(schema.extend({ a, b }), input, setSomethingNew); }
export async function readingAction(input) { return ask(schema, input, getSomethingNew); }
export async function routedAction(input) { return act(schema, input, saveLibrary); }
export const bareAction = async (input) => setSomethingNew(input);`;
  expect(withoutRoute(source)).toEqual(["newAction", "bareAction"]);
});
