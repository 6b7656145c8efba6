import { macroReader, operations } from "@/lib/inventory/languages/macro-reader";
import { OPENING, PLAIN, type Reader } from "@/lib/inventory/languages/reader";

const OPERANDS = /^(?:$|,|\S*[A-Z]=)/i;

const OPERATIONS = new Map(
  operations("cics-bms", [OPENING, "DFHMSD", OPERANDS], [PLAIN, "DFHMDI DFHMDF DFHPSD DFHPDI", OPERANDS]),
);

export const readBms = (): Reader<"cics-bms"> => macroReader(OPERATIONS, "cics-bms");
