import { join } from "node:path";
import { type Contest, PROGRAM } from "./contest";
import { type Corpus, type Form, writeDump } from "./corpus";
import { type Measure, measure, median, shell } from "./measure";

interface Race {
  form?: Form;
  kinds?: (keyof Corpus)[];
  /** A command that makes the input from the file DUMP. */
  prepare?: string;
  ours: string;
  peerName: string;
  peer: string;
  /** The peer writes other files, or none. */
  unlike?: boolean;
}

const OURS = `"${process.execPath}" "${PROGRAM}"`;
export const extract = (input: string, content = "cobol-program"): string =>
  `${OURS} extract ${input} --out out --content ${content}`;

/** The least that gives the same files: it neither trims, nor checks, nor reports. */
const MAWK = `mawk 'BEGIN { system("mkdir -p out/DUMP") } /^VMEMBER NAME/ { close(f); f = "out/DUMP/" $3 ".cob"; next } { print substr($0, 2, 80) > f }'`;

function race({ form = "text", kinds = ["programs"], prepare, ours, peerName, peer, unlike }: Race): Contest {
  return (folder, { members, rounds, corpus }) => {
    const source = kinds.flatMap((kind) => corpus[kind]);
    if (source.length === 0) return `the corpus has no ${kinds.join(" or ")}`;
    const count = writeDump(join(folder, "DUMP"), source, members * 20_000, form);
    if (prepare) shell(prepare, folder);
    const runs: [Measure[], Measure[]] = [[], []];
    for (let round = 0; round < rounds; round++) {
      runs[0].push(measure(ours, folder));
      runs[1].push(measure(peer, folder));
    }
    if (!unlike && new Set(runs.flat().map(({ output }) => output)).size > 1) throw new Error("The outputs differ");
    const [our = 0, their = 0] = runs.map((each) => median(each.map(({ seconds }) => seconds)));
    const peak = Math.max(...runs[0].map(({ mebibytes }) => mebibytes));
    return `${count} members, ${our.toFixed(2)} s in ${peak.toFixed(0)} MiB; ${peerName} ${their.toFixed(2)} s; ${(their / our).toFixed(2)}× its speed${unlike ? "" : ", identical output"}`;
  };
}

export const COMMAND_CONTESTS: Record<string, Contest> = {
  text: race({ ours: extract("DUMP"), peerName: "mawk", peer: `${MAWK} DUMP` }),
  numbered: race({ form: "numbered", ours: extract("DUMP"), peerName: "mawk", peer: `${MAWK} DUMP` }),
  copybooks: race({
    kinds: ["copybooks"],
    ours: extract("DUMP", "cobol-copybook"),
    peerName: "mawk",
    peer: `${MAWK} DUMP`,
  }),
  jobs: race({ kinds: ["jobs"], ours: extract("DUMP", "jcl-job"), peerName: "mawk", peer: `${MAWK} DUMP` }),
  mixed: race({
    kinds: ["programs", "copybooks", "jobs", "others"],
    ours: `${OURS} extract DUMP --out out --auto`,
    peerName: "mawk",
    peer: `${MAWK} DUMP`,
  }),
  floor: race({
    ours: extract("DUMP"),
    peerName: "split -b",
    peer: "mkdir out; split -b 20000 -a 4 DUMP out/",
    unlike: true,
  }),
  zipped: race({
    prepare: "zip -q DUMP.zip DUMP",
    ours: extract("DUMP.zip"),
    peerName: "unzip -p and mawk",
    peer: `unzip -p DUMP.zip | ${MAWK}`,
  }),
  ebcdic: race({
    form: "ebcdic",
    ours: extract("DUMP"),
    peerName: "iconv, dd and mawk",
    peer: `iconv -f IBM037 -t ISO-8859-1 DUMP | dd conv=unblock cbs=81 bs=1M status=none | ${MAWK}`,
  }),
  variable: race({
    form: "variable",
    ours: extract("DUMP"),
    peerName: "Perl, iconv and mawk",
    peer: `perl -e 'while (read STDIN, $_, 4) { read STDIN, $_, unpack("n") - 4; print $_, "\\x25" }' < DUMP | iconv -f IBM037 -t ISO-8859-1 | ${MAWK}`,
  }),
  cut: race({
    ours: `${extract("DUMP")} --line-max-length 60 --keep-trailing-blanks`,
    peerName: "mawk",
    peer: `${MAWK.replace("2, 80", "2, 60")} DUMP`,
  }),
  loose: race({
    prepare: `${MAWK} DUMP; (cd out; zip -qrm ../loose.zip .); rmdir out`,
    ours: `${OURS} extract loose.zip --out out`,
    peerName: "unzip",
    peer: "unzip -q loose.zip -d out",
  }),
  check: race({
    ours: `${OURS} check DUMP --content cobol-program`,
    peerName: "extract",
    peer: extract("DUMP"),
    unlike: true,
  }),
};
