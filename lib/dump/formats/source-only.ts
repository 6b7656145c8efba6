import type { Members } from "@/lib/dump/lines/members";
import type { LineFormat } from "./format";

/** For members that are set apart by something other than lines: every line is source. */
export function sourceOnly(members: Members): LineFormat {
  return { marks: [], watching: false, read: (text) => members.data(text), end: () => members.close() };
}
