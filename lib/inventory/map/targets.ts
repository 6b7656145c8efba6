import type { Named } from "@/lib/inventory/references/reference";

export interface Wanted extends Named {
  /** For a copybook that is not COBOL's. */
  language?: string | null | undefined;
}

const keyOf = ({ kind, name, language }: Wanted): string => `${kind} ${language ?? ""} ${name}`;

/** The file that is taken for each name. */
export class Targets {
  private readonly paths = new Map<string, string>();

  constructor(private readonly contentOf: (path: string) => string | undefined) {}

  /** In the providers' order. The first release may have put a mapset before the copybook that it generates. */
  add(wanted: Wanted, path: string): void {
    const earlier = this.of(wanted);
    const generates = (each: string): boolean => wanted.kind === "copybook" && this.contentOf(each) === "cics-bms";
    if (earlier === undefined || (generates(earlier) && !generates(path))) this.paths.set(keyOf(wanted), path);
  }

  of(wanted: Wanted): string | undefined {
    return this.paths.get(keyOf(wanted));
  }
}
