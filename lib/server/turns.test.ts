import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { takingTurns } from "./turns";

/** Answers requests that each take so many rounds, by a clock that a round moves on by `roundMs`. */
async function stepsOf(requests, roundMs) {
  let clock = 0;
  const turnOf = takingTurns(() => clock);
  const steps = [];
  const answers = Object.entries(requests).map(async ([name, rounds]) => {
    const response = { writableEnded: false };
    await turnOf(response);
    steps.push(name);
    for (let round = 0; round < rounds; round++) await setImmediate();
    response.writableEnded = true;
    steps.push(`/${name}`);
  });
  for (; steps.length < answers.length * 2; await setImmediate()) clock += roundMs;
  return steps.join(" ");
}

test("requests that come together are answered one after another", async () => {
  expect(await stepsOf({ a: 5, b: 1, c: 5 }, 1)).toBe("a /a b /b c /c");
});

test("one that waits for something holds up none", async () => {
  expect(await stepsOf({ upload: 1000, a: 5, b: 5 }, 0)).toBe("upload a /a b /b /upload");
});

test("while other work makes each round slow, they go on together", async () => {
  expect(await stepsOf({ a: 5, b: 5, c: 5 }, 200)).toBe("a b c /a /b /c");
});
