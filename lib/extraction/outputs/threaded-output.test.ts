import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readTree, scratch } from "@/lib/testing/scratch";
import { ThreadedOutput } from "./threaded-output";
import { WriteQueue } from "./write-queue";

test("files of any name and size arrive whole through the second thread, and can be read back at any time", async () => {
  const out = join(scratch(), "out");
  const output = new ThreadedOutput(out, "./dist/writer.js");
  const queued = vi.spyOn(WriteQueue.prototype, "open");
  const wanted = {};
  function write(text) {
    const path = `給与/M${Object.keys(wanted).length}é.cpy`;
    const file = output.create(path);
    file.write(Buffer.from(text));
    wanted[path] = text;
    return file.close();
  }
  output.startHelper();
  await vi.waitUntil(() => write("") && queued.mock.calls.length > 0, { timeout: 20_000 });
  for (let number = 0; number < 300; number++) {
    const text = `${number}\n`.repeat([0, 1, 700, 65_530, 200_000][number % 5]);
    const stored = write(text);
    if (number % 37 === 0) expect(Buffer.from(output.read(stored)).toString() === text).toBe(true);
  }
  output.catchUp();
  const tree = readTree(out);
  expect(Object.keys(tree)).toHaveLength(Object.keys(wanted).length);
  expect(Object.keys(wanted).filter((path) => tree[path] !== wanted[path])).toEqual([]);
});
