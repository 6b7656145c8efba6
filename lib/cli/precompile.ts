/** What the build runs, with the arguments of a small extraction. */
import { runPrecompiled } from "./precompiled";

await runPrecompiled({ keep: true });
