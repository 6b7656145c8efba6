/** Usage: npm run bench -- [--corpus DIR] [--members N] [--rounds N] [contest…] */

import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { COMMAND_CONTESTS } from "./command-contests";
import { compare } from "./compare";
import { CONSOLE_CONTESTS } from "./console-contests";

import { readCorpus } from "./corpus";
import { generatedCorpus } from "./generate";

const CONTESTS = { ...COMMAND_CONTESTS, ...CONSOLE_CONTESTS, compare };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: "string" },
    members: { type: "string", default: "25000" },
    rounds: { type: "string", default: "5" },
  },
});

// With this set, Node reads a file of certificates at every start. That is no part of the work.
delete process.env.NODE_EXTRA_CA_CERTS;

const place = existsSync("/dev/shm") ? "/dev/shm" : tmpdir();
const corpus = values.corpus ? readCorpus(values.corpus) : generatedCorpus();
console.log(
  `${Number(values.members) / 50} MB of ${values.corpus ?? "generated source"} in ${place}, median of ${values.rounds} alternating rounds`,
);
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, contest] of Object.entries(CONTESTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const folder = mkdtempSync(join(place, "pds-bench-"));
  try {
    console.log(
      `${name}: ${await contest(folder, { members: Number(values.members), rounds: Number(values.rounds), corpus })}`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
