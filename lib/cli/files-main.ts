/** The program of the one script that `precompiled.ts` runs. */
import { addFileCommands } from "./file-commands";
import { runProgram } from "./program";

export const ended = runProgram(addFileCommands);
