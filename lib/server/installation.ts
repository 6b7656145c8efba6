import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** Where the program is installed: this file is bundled into its dist/. */
export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** Set by `npm run dev`: pages are compiled as they are asked for, and reload when their source changes. */
export const DEVELOPING = process.env.PDS_DEVELOPING === "1";
