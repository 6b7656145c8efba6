import type { Reader } from "@/lib/inventory/languages/reader";
import { ALIEN, HINT, PLAIN, SKIPPED, sign, TELLING, UNKNOWN, weightOf } from "@/lib/inventory/languages/reader";

/** DFHCSDUP takes any start of a keyword that is not another's, so the usual short forms are here too. */
const RESOURCE =
  "(?:ATOMSERVICE|BUNDLE|CONN(?:ECTION)?|CORBASERVER|DB2(?:CONN|ENTRY|TRAN)|DJAR|DOCTEMPLATE|DUMPCODE|ENQMODEL|FILE|IPCONN|JOURNALMODEL|JVMSERVER|LIBRARY|LSRPOOL|MAP(?:SET)?|MQ(?:CONN|MONITOR)|PARTITIONSET|PARTNER|PIPELINE|PROCESSTYPE|PROF(?:ILE)?|PROG(?:RAM)?|REQUESTMODEL|SESS(?:IONS)?|TCPIPSERVICE|TDQ(?:UEUE)?|TERM(?:INAL)?|TRANCLASS|TRAN(?:S(?:ACTION)?)?|TSMODEL|TYPETERM|URIMAP|WEBSERVICE)";

/** A name in brackets, and then nothing but further attributes. */
const NAMED = " *\\( *[^\\s()]+ *\\)(?: *$|[ ,]*\\w+ *\\(| +(?:ALL|OBJECTS|REMOVE)\\b| +[-+*]$)";

const COMMANDS = [
  sign(PLAIN, `(?:DEF(?:INE)?|USERDEFINE|ALTER) +${RESOURCE}${NAMED}`, "(?:ADD|REMOVE) +GROUP *\\(\\S+\\) +LIST *\\("),
  sign(TELLING, `(?:DELETE|COPY|LIST|APPEND|ADD|REMOVE|CHECK) +(?:ALL +)?(?:GROUP|LIST|${RESOURCE})${NAMED}`),
];

export function readCsd(): Reader<"cics-csd"> {
  let begun = false;
  return {
    read(line: string): number {
      if (line[0] === "*") return SKIPPED;
      const text = line.trimStart();
      const weight = weightOf(text, COMMANDS);
      begun ||= weight > 0;
      if (weight > 0) return weight;
      if (!begun) return ALIEN;
      return /^\w+ *\(/.test(text) ? HINT : UNKNOWN;
    },
    content: () => "cics-csd",
  };
}
