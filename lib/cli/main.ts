import { inspect } from "node:util";
import { CommanderError } from "commander";
import { ERROR_CODES, toPdsError } from "@/lib/errors";
import { printable } from "@/lib/words";
import { createProgram } from "./program";
import { printJson } from "./terminal";

// A reader such as `head` may stop listening. Unheard, that error would be logged to the same closed pipe, for ever.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  await createProgram().parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : ERROR_CODES.USAGE.exitCode;
  } else {
    const { code, message, cause } = toPdsError(thrown);
    if (process.argv.includes("--json")) printJson({ error: { code, message } });
    console.error(`pds-console: ${printable(message)}`);
    if (process.env.PDS_DEBUG)
      console.error(
        inspect(cause ?? thrown)
          .split("\n")
          .map(printable)
          .join("\n"),
      );
    process.exitCode = ERROR_CODES[code].exitCode;
  }
}
