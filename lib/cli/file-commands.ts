/** The commands that work on files alone, and need no console. */
import { type Command, Option } from "commander";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import { LIBRARY_CONTENTS } from "@/lib/inventory/contents";

const { libraryContent, banner, leftMargin, lineMaxLength } = DEFAULT_DUMP_SETTINGS;

export const AUTO_HELP = "detect the settings of dumps, open inner archives, and name loose source by its text";

const EXTRACT_HELP = `
Contents: ${LIBRARY_CONTENTS.join(", ")}

Examples:
  pds-console extract delivery.zip --out members --auto
  pds-console extract delivery.zip --out members --settings libraries.json
  pds-console extract PAY.txt --out members --content cobol-program --banner "MEMBER NAME" --left-margin 0

Exit code 0: done, perhaps with warnings. 1: an error finding or a refusal. 2: wrong usage.`;

function withDeliveryOptions(command: Command): Command {
  const oneDump = (flags: string, help: string): Option => new Option(flags, help).conflicts("settings");
  return command
    .argument("<input>", "a ZIP, a tar.gz, a folder or one dump file")
    .option("--settings <file>", "the libraries, instead of the predefined COPYX")
    .option("--auto", AUTO_HELP)
    .option("--exclude <glob...>", "leave out files, by gitignore patterns")
    .option("--strict", "exit with 1 on a warning too")
    .option("--json", "print the report as JSON")
    .optionsGroup("When the input is one dump, whatever its extension:")
    .addOption(oneDump("--content <content>", `what its members are (default: ${libraryContent})`))
    .addOption(oneDump("--banner <prefix>", `the text before each member's name (default: "${banner}")`))
    .addOption(oneDump("--left-margin <n>", `columns dropped from each line (default: ${leftMargin})`))
    .addOption(oneDump("--line-max-length <n>", `columns kept after the margin (default: ${lineMaxLength})`))
    .addOption(oneDump("--member-extension <ext>", "the extension that members get, which then decides their content"))
    .optionsGroup("For every dump:")
    .option("--encoding <name>", "such as utf-8, windows-1252 or ibm-1047 (default: auto)")
    .option("--record-length <n>", "for files without line ends (default: auto)")
    .option("--keep-trailing-blanks", "do not trim the ends of lines");
}

export function addFileCommands(program: Command): void {
  withDeliveryOptions(
    program
      .command("extract")
      .description("write one file per member; needs no server")
      .requiredOption("--out <dir>", "a folder that is empty or does not exist yet")
      .option("--workspace", "add a file for each alias, and search paths for editors and scanners"),
  )
    .addHelpText("after", EXTRACT_HELP)
    .action(async (input, options) => (await import("./extract")).extract(input, options));

  withDeliveryOptions(
    program
      .command("check")
      .description("say which copybooks, programs and the like are missing; writes nothing")
      .option("--vendor <pattern...>", 'names that a product supplies, such as "XPED*"; they are not missing'),
  )
    .addHelpText("after", "\nExit codes are those of extract. With --strict, anything missing gives 1 too.")
    .action(async (input, options) => (await import("./check")).check(input, options));

  program
    .command("inspect")
    .description("work out the settings that would read a dump")
    .argument("<file>", "one dump; only its start is read")
    .option("--encoding <name>", "its code page, if you know it")
    .option("--record-length <n>", "its record length, if you know it")
    .option("--json", "print the result as JSON")
    .addHelpText("after", "\nExit code 0: it is or may be a dump. 1: it is none, or cannot be read.")
    .action(async (file, options) => (await import("./inspect")).inspect(file, options));
}
