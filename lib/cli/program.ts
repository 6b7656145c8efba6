import { inspect } from "node:util";
import { Command, CommanderError } from "commander";
import { ERROR_CODES, toPdsError } from "@/lib/errors";
import { printable } from "@/lib/words";
import { version } from "@/package.json";
import { printJson } from "./terminal";

/** Runs the command that the arguments name, and sets the exit code. */
export async function runProgram(addCommands: (program: Command) => void): Promise<void> {
  // A reader such as `head` may stop listening. Unheard, that error would be logged to the same closed pipe, for ever.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  const program = new Command("pds-console")
    .description("Turns mainframe PDS dumps into one file per member.")
    .version(version)
    .showHelpAfterError("Add --help for the options.")
    .exitOverride();
  addCommands(program);

  try {
    await program.parseAsync();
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
}
