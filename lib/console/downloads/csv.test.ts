import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { csvDownload } from "./csv";

test("control and bidirectional characters are spelt out, and only a list makes lines", async () => {
  const rows = [["A\u202eB\u009b", "\x1b[2J\r\n", "=1", "é;", ["one\u2066", "two"], 7]];
  expect(await text(csvDownload("a.csv", [..."abcdef"], rows).body)).toBe(
    'a,b,c,d,e,f\r\nA\\u202eB\\u009b,\\u001b[2J\\u000d\\u000a,\'=1,"é;","one\\u2066\ntwo",7\r\n',
  );
});
