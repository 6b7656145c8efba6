import { RUN_ON } from "@/lib/dump/records/record-form";
import { formOf } from "@/lib/dump/source-text";
import { CARRIED_OVER, remark } from "@/lib/findings";
import { carryFile } from "./carry-file";
import { readLines } from "./read-lines";
import type { Placing } from "./record-file";
import { recordFile } from "./record-file";
import { claimPath, type DeliveredFile, type Run } from "./run";

/** Writes a source file that is in EBCDIC, or in marked records, as lines of UTF-8. */
export async function convertFile(run: Run, file: DeliveredFile, placing: Placing): Promise<void> {
  if (formOf(file).framing.kind === "run-on" && typeof run.plan.reading?.recordLength !== "number") {
    const notes = [...(placing.notes ?? []), remark("UNREADABLE_DUMP", `${RUN_ON} ${CARRIED_OVER}`)];
    return carryFile(run, file, { notes });
  }
  const { path, findings } = claimPath(run, placing.path ?? file.path, "file");
  const copy = run.output.create(path, placing.content);
  const reader = readLines(run, file, copy.write);
  for await (const chunk of file.chunks) reader.push(chunk);
  const { encoding, records, remarks, lines } = reader.end();
  const converted = remark("CONVERTED", `It was read as ${encoding} (${records}), and was written as UTF-8.`);
  recordFile(
    run,
    file,
    { ...placing, notes: [...findings, converted, ...(placing.notes ?? []), ...remarks] },
    copy.close(),
    lines,
  );
}
