/** The commands that work on a data folder. */
import { type Command, Option } from "commander";
import { readEnvironment } from "@/lib/server/environment";

const PASSWORD_HELP = "\nThe password is asked for, or read from standard input or PDS_PASSWORD.";

function dataOption(): Option {
  return new Option("--data <dir>", "the folder for the database and all files")
    .env("PDS_DATA_DIR")
    .default("pds-data");
}

/** Gives the commands that work on a data folder their settings beforehand, and leaves their database in one file. */
export function hookDataCommands(program: Command): void {
  const usesData = (command: Command): boolean =>
    command.options.some(({ long }) => long === "--data") || command.commands.some(usesData);
  program
    .hook("preSubcommand", (_, command) => {
      if (usesData(command)) readEnvironment();
    })
    .hook("postAction", async (_, command) => {
      if (usesData(command)) await (await import("@/lib/store/open-store")).closeStore();
    });
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("run the web console")
    .addOption(new Option("--port <n>", "the port to listen on").env("PORT").default("3000"))
    .option("--host <address>", "the address to listen on; any but loopback needs an administrator", "127.0.0.1")
    .addOption(dataOption())
    .option("--no-worker", "leave extractions to a separate `pds-console worker`")
    .addHelpText("after", "\nPDS_SOURCE_ROOT, when set, is the only folder that deliveries can be picked from.")
    .action(async (options) => (await import("./serve")).serve(options));
}

export function addAdministrationCommands(program: Command): void {
  program
    .command("worker")
    .description("run the jobs of a console that was started with --no-worker")
    .addOption(dataOption())
    .action(async (options) => (await import("./worker")).worker(options));

  const user = program.command("user").description("add users and reset their passwords");
  user
    .command("add")
    .description("add a user; the first is an administrator, and turns sign-in on")
    .argument("<email>")
    .option("--name <name>", "the name that others see")
    .option("--role <role>", "administrator, deliverer or viewer (default: viewer, after the first user)")
    .addOption(dataOption())
    .addHelpText("after", PASSWORD_HELP)
    .action(async (email, options) => (await import("./users")).addUserCommand(email, options));
  user
    .command("reset-password")
    .description("set a user's password, and end their sessions")
    .argument("<email>")
    .addOption(dataOption())
    .addHelpText("after", PASSWORD_HELP)
    .action(async (email, options) => (await import("./users")).resetPasswordCommand(email, options));

  program
    .command("backup")
    .description("copy a console's data to a folder; it may go on serving")
    .argument("<folder>", "one that is empty or does not exist yet")
    .addOption(dataOption())
    .action(async (folder, options) => (await import("./maintenance")).backupCommand(folder, options));
  program
    .command("restore")
    .description("copy a backup into an empty data folder, and verify it")
    .argument("<folder>", "the backup")
    .addOption(dataOption())
    .action(async (folder, options) => (await import("./maintenance")).restoreCommand(folder, options));
  program
    .command("recover")
    .description("bring back the versions whose files were set aside because the database does not know them")
    .option("--adopt", "go on with an empty database, or an empty folder, in the place of one that is lost")
    .addOption(dataOption())
    .action(async (options) => (await import("./maintenance")).recoverCommand(options));
  program
    .command("move-to-postgresql")
    .description("copy a stopped console's SQLite database to the empty one in DATABASE_URL")
    .addOption(dataOption())
    .action(async (options) => (await import("./maintenance")).moveCommand(options));
  program
    .command("verify")
    .description("check every version's files and originals against their hashes")
    .addOption(dataOption())
    .action(async (options) => (await import("./maintenance")).verifyCommand(options));
}
