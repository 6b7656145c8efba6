import { expect, test } from "vitest";
import { extracted } from "@/lib/testing/extracted";

const dumpOf = (members) =>
  Object.entries(members)
    .flatMap(([name, lines]) => [`MEMBER NAME  ${name}`, ...lines])
    .map((line) => `V${line}\n`)
    .join("");

/** Alone, its in-stream data makes it a job. */
const STEPS = ["//SORT EXEC PGM=SORT", "//SYSIN DD *", " OPTION COPY"];
const job = (...lines) => ["//NIGHT JOB (1)", ...lines];
const HEADER = Array(5000).fill("//*".padEnd(72, "*"));

test.each([
  ["no job calls it", { STEPS, NIGHT: job("//A EXEC OTHER") }, "jcl"],
  ["an earlier job calls it", { NIGHT: job("//A EXEC STEPS"), STEPS }, "prc"],
  ["a later job calls it", { STEPS, NIGHT: job("//A EXEC STEPS") }, "prc"],
  ["a long job calls it at its end", { STEPS, NIGHT: job(...HEADER, "//A EXEC STEPS") }, "prc"],
  ["symbols spell its name", { STEPS, NIGHT: job("// SET A=STE", "//A EXEC &A.PS") }, "prc"],
])("steps without a JOB statement are typed by how they are used, where %s", async (_where, members, extension) => {
  const { files } = await extracted({ "A.COPYX": dumpOf(members) }, { library: { libraryContent: "mixed" } });
  expect(Object.keys(files).sort()).toEqual(["A.COPYX/NIGHT.jcl", `A.COPYX/STEPS.${extension}`]);
});
