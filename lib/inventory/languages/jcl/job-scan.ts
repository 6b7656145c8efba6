import { hasPlaceholder } from "@/lib/inventory/languages/placeholders";
import type { Kind } from "@/lib/inventory/references/reference";
import type { How, Scan } from "@/lib/inventory/references/scan";
import type { Traced } from "./traced";
import { OPEN } from "./traced";

/** How many characters of procedures and cards a member may go through, beside as many as its own. */
const WORK = 16 << 20;

/** The name, if nothing in it has yet to be filled in. */
export function settled(name: Traced | undefined): string | undefined {
  return name?.text && !hasPlaceholder(name.text) ? name.text : undefined;
}

/** Reports the names that are the scanned member's to report, and bounds the work of finding them. */
export class JobScan {
  private readonly reported = new Set<string>();
  private room: number;
  /** Set while a procedure is read that its job never calls, whose symbols therefore have no values. */
  literalsOnly = false;

  constructor(
    readonly scan: Scan,
    readonly text: string,
  ) {
    this.room = WORK + text.length;
  }

  refer(kind: Kind, traced: Traced | undefined, how?: How): void {
    if (!traced) return;
    const { level, text } = traced;
    const name = text.trim() || traced.symbol;
    if (!name || level > 0 || (level === OPEN && this.literalsOnly)) return;
    const { line } = traced;
    // Each call of an in-stream procedure goes over the same lines.
    const key = `${line} ${kind} ${name} ${how?.transaction ?? ""}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    const variable = how?.variable || hasPlaceholder(name);
    if (variable && how?.ifDelivered) return;
    this.scan.refer(kind, name, line, {
      via: how?.via ?? traced.via,
      transaction: how?.transaction,
      ifDelivered: how?.ifDelivered,
      orMapset: how?.orMapset,
      variable,
      alone: level === OPEN,
    });
  }

  /** Whether there is room to go through so many more characters. */
  affords(characters: number): boolean {
    this.room -= characters;
    if (this.room < 0) this.scan.whole = false;
    return this.room >= 0;
  }
}
