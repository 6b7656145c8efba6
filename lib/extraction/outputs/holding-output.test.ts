import { expect, test } from "vitest";
import { HoldingOutput } from "./holding-output";

test("every member is read back whole, also across blocks and from the temporary file", () => {
  const output = new HoldingOutput();
  const text = (number) => Buffer.alloc(3_000_001, `member ${number};`);
  const files = Array.from({ length: 55 }, (_, number) => {
    const file = output.create(`M${number}.cob`, "cobol-program");
    file.write(text(number).subarray(0, 77));
    file.write(text(number).subarray(77));
    return file.close();
  });
  expect(files.filter((file, number) => !text(number).equals(output.read(file)))).toEqual([]);
  output.close();
});
