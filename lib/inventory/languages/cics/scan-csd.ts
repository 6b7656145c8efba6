import type {} from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

const COMMANDS = /^(ADD|ALTER|APPEND|COPY|DEF|DEFINE|DELETE|EXTRACT|LIST|REMOVE|UPGRADE|USERDEFINE|VERIFY)$/;
/** A line end, or a keyword and its value. A description may hold parentheses of its own. */
const PARTS = /\n|([A-Z0-9]+)(?: *\(((?:[^()]|\([^()]*\)){0,300})\))?/g;

/** The programs and mapsets that DFHCSDUP's DEFINE commands name. */
export function scanCsd(text: string, scan: Scan): void {
  const cards = text
    .toUpperCase()
    .split("\n")
    .map((card) => (/^(\*|\/[/*])/.test(card) ? "" : card.slice(0, card.trimEnd().length > 80 ? undefined : 72)));
  let line = 1;
  let defining = false;
  let startsLine = true;
  for (const [part, keyword = "", value] of cards.join("\n").matchAll(PARTS)) {
    if (startsLine && value === undefined && COMMANDS.test(keyword)) defining = /^(USER)?DEF/.test(keyword);
    else if (defining && value && /^PROG(RAM)?$/.test(keyword))
      scan.refer("program", value, line, { variable: value.includes("&") });
    else if (defining && value && keyword === "MAPSET")
      scan.refer("mapset", value, line, { variable: value.includes("&") });
    startsLine = part === "\n";
    line += part.split("\n").length - 1;
  }
}
