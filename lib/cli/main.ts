import { FILE_COMMANDS, runPrecompiled } from "./precompiled";

if (FILE_COMMANDS.includes(process.argv[2] ?? "")) {
  await runPrecompiled();
} else {
  const [{ runProgram }, { addAllCommands }] = await Promise.all([import("./program"), import("./all-commands")]);
  await runProgram(addAllCommands);
}
