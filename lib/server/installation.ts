import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** Where the program is installed: this file is bundled into its dist/. */
export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
