import { expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";
import { split } from "@/lib/testing/split";
import { library, message, sequential, transmission } from "@/lib/testing/xmit";

test("names, aliases and statistics come from the directory, whatever the order of the data", () => {
  const { members } = split(transmission(library({ Z: ["z"], EMPTY: [], A: ["a"] }, { aliases: { B: "Z" } })));
  expect(members).toMatchObject([
    {
      name: "Z",
      text: "z\n",
      aliases: ["B"],
      statistics: { version: "01.02", changed: "2024-02-29 13:45", user: "ADA" },
    },
    { name: "EMPTY", text: "" },
    { name: "A", text: "a\n" },
  ]);
});

test("a binary member is written byte for byte, and a message goes in the report", async () => {
  const picture = Buffer.from(Array.from({ length: 160 }, (_, index) => index % 60));
  const { files, findings } = await extracted({ "L.COPYX": transmission(message("HELLO"), library({ PIC: picture })) });
  expect(files).toEqual({ "L.COPYX/PIC.bin": picture.toString() });
  expect(findings).toMatchObject([
    { code: "BINARY_MEMBER" },
    { code: "XMIT_MESSAGE", message: "The sender wrote: HELLO" },
  ]);
});

test("a sequential data set is one member, whose last qualifier is no extension", async () => {
  const { files } = await extracted({ "L.COPYX": transmission(sequential("PAY.JCL", ["1", "2"])) });
  expect(files).toEqual({ "L.COPYX/PAY.JCL.cpy": "1\n2\n" });
});

test("a cut-short file gives its whole members only, and the offset", async () => {
  const bytes = transmission(library({ A: ["1"], B: Array(1000).fill("2") })).subarray(0, 60_000);
  const { files, findings } = await extracted({ "L.COPYX": bytes });
  expect(files).toEqual({ "L.COPYX/A.cpy": "1\n" });
  expect(findings).toMatchObject([{ code: "DAMAGED_DUMP", message: expect.stringMatching(/offset 60,000.*member B/) }]);
});
