import { expect, test } from "vitest";
import { fixed } from "@/lib/testing/split";
import { Mentions } from "./mentions";

test("a text is passed over only if it cannot name one of the names", () => {
  const mentions = new Mentions();
  for (const name of ["SORT#1", "custrecs"]) mentions.add(name);
  const may = (text) => mentions.mayStandIn(Buffer.from(text), text.includes("//") ? "jcl-job" : "assembler");
  const naming = [
    "//I DD DSN=A.B(SORT#1)",
    "  copy CustRecs-long.",
    "//I DD DSN=A(SORT#&N)",
    "// SET A=SORT\n// SET B=&A.#1\n//I DD DSN=A(&B)",
    "// SET B=SORT#1\n//I DD DSN=A(&B)",
    "&N SETC 'SORT#12'(1,6)\n COPY &N",
    fixed(["  COPY SORT#1"], 80),
  ];
  expect(naming.map(may)).toEqual(naming.map(() => true));
  expect(may("// SET B=OTHER\n//I DD DSN=&HLQ..CNTL(&B)")).toBe(false);
  expect(may("&NAME.A L 1,0(&BASE)\n COPY REGS\n")).toBe(false);
  expect(["//I DD DSN=&HLQ..SORT(SORT#12)\n", "  COPY CUSTREC.\n"].map(may)).toEqual([false, false]);
});

test("the words that were kept stand for a file only if they are all of its words", () => {
  const mentions = new Mentions();
  const texts = { plain: "//A EXEC OTHER\n", naming: "//A EXEC LATER\n", joined: "//I DD DSN=A(LATE&N)\n" };
  for (const [path, text] of Object.entries(texts)) mentions.keep(path, "jcl-job", Buffer.from(text));
  mentions.add("LATER");
  const absent = (path, more = 0) => mentions.areAbsentFrom({ path, bytes: (texts[path]?.length ?? 0) + more });
  expect([absent("plain"), absent("plain", 1), absent("naming"), absent("joined"), absent("unseen")]).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  mentions.keep("plain", "jcl-job", Buffer.from("//I DD A(B&C)".padEnd(texts.plain.length)));
  expect(absent("plain")).toBe(false);
});
