import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { readTree, scratch } from "@/lib/testing/scratch";
import { ThreadedOutput } from "./threaded-output";
import { WriteQueue } from "./write-queue";

afterEach(() => void vi.restoreAllMocks());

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

/** An output whose three threads have all been started, and take files in turn. */
async function withThreeThreads(out) {
  const output = new ThreadedOutput(out, "./dist/writer.js", 3);
  const wanted = {};
  let files = 0;
  function write(path = `F${files % 7}/M${files}`) {
    files++;
    const file = output.create(path);
    file.write(Buffer.from(path));
    wanted[path] = path;
    return file.close();
  }
  const queues = new Set();
  const hasRoom = vi.spyOn(WriteQueue.prototype, "hasRoom", "get").mockImplementation(function () {
    queues.add(this);
    return false;
  });
  const ready = () => [...queues].filter((queue) => queue.isReady).length;
  for (const count of [1, 2, 3]) {
    while (queues.size < count) write();
    await expect.poll(ready, { timeout: 20_000 }).toBe(count);
  }
  for (let more = 0; more < 1100; more++) write();
  expect(queues.size).toBe(3);
  hasRoom.mockImplementation(function () {
    return this === [...queues][files % 3];
  });
  return { output, wanted, write };
}

test("more threads are started while those that there are fall behind, and the files are the same", async () => {
  const out = join(scratch(), "out");
  const { output, wanted, write } = await withThreeThreads(out);
  const queued = vi.spyOn(WriteQueue.prototype, "open");
  for (let number = 0; number < 1000; number++) {
    const stored = write();
    if (number % 100 === 0) expect(Buffer.from(output.read(stored)).toString()).toBe(stored.path);
  }
  output.catchUp();
  expect(new Set(queued.mock.contexts).size).toBe(3);
  expect(readTree(out)).toEqual(wanted);
});

test("a file that any of the threads cannot write fails the whole", async () => {
  const out = join(scratch(), "out");
  const { output, write } = await withThreeThreads(out);
  for (const name of ["A", "B", "C"]) {
    mkdirSync(join(out, name));
    const attempt = () => {
      write(name);
      output.catchUp();
    };
    expect(attempt).toThrow(expect.objectContaining({ code: "CANNOT_WRITE", message: expect.stringContaining(name) }));
  }
});
