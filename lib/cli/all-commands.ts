import type { Command } from "commander";
import { addAdministrationCommands, addServeCommand, hookDataCommands } from "./console-commands";
import { AUTO_HELP, addFileCommands } from "./file-commands";

/** Each command's code is loaded only when it runs. */
export function addAllCommands(program: Command): void {
  hookDataCommands(program);
  addServeCommand(program);
  addFileCommands(program);

  program
    .command("deliver")
    .description("upload a delivery to a console, wait, and print its report")
    .argument("<input>", "a ZIP, a tar.gz, a folder or one dump file")
    .requiredOption("--server-url <url>", "the console's address")
    .requiredOption("--app-name <name>", "the application")
    .option("--auto-create", "create the application if there is none")
    .option("--version-name <name>", "the version's name (default: the next number)")
    .option("--auto", AUTO_HELP)
    .option("--accept", "accept it, unless the exit code would be 1")
    .option("--strict", "exit with 1 on a warning too, and accept no sharp drop and no version without members")
    .option("--json", "print the report as JSON")
    .addHelpText("after", "\nThe API key comes from PDS_API_KEY. Exit codes are those of extract.")
    .action(async (input, options) => (await import("./deliver")).deliver(input, options));

  addAdministrationCommands(program);
}
