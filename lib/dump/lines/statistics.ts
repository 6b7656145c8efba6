import type { Statistics } from "@/lib/dump/listener";
import { type Remark, remark } from "@/lib/findings";
import { counted, grouped } from "@/lib/words";

/** The usual statistics count in two bytes, and stop here. */
const HIGHEST_COUNT = 65_535;

/** `YYYY-MM-DD` from `YYDDD` or `YYYYDDD`. */
function dateOf(julian: string): string | null {
  if (!/^(\d\d)?\d{5}$/.test(julian)) return null;
  const written = Number(julian.slice(0, -3));
  const year = julian.length === 7 ? written : written + (written < 60 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, 0, Number(julian.slice(-3))));
  return date.getUTCFullYear() === year ? date.toISOString().slice(0, 10) : null;
}

function statistics(
  level: string,
  created: string,
  changed: string,
  time: string,
  lines: number,
  user: string,
): Statistics {
  const day = dateOf(changed);
  const clock = /^([01]\d|2[0-3])[0-5]\d$/.test(time) ? ` ${time.slice(0, 2)}:${time.slice(2)}` : "";
  return {
    version: `${level.slice(0, 2)}.${level.slice(2)}`,
    created: dateOf(created),
    changed: day && day + clock,
    user,
    lines,
  };
}

/** As PDSLOAD has them on a card: `VVMM-created-changed-HHMM-lines-initial-modified-user`. */
export function statisticsOnCard(card: string): Statistics | undefined {
  const [, level, created = "", changed = "", time = "", lines, user = ""] =
    / (\d{4})-(\d{5}|\d{7})-(\d{5}|\d{7})-(\d{4})-(\d{5})-\d{5}-\d{5}-(\S{0,8})/.exec(card) ?? [];
  return level ? statistics(level, created, changed, time, Number(lines), user) : undefined;
}

/**
 * As a directory entry has them. Offsets: 0 version, 1 level, 2 flags, 4 created, 8 changed, 12 time, 14 lines, 20 user.
 * With flag 0x20 there are 40 bytes, and the lines stand at 28.
 */
export function statisticsInDirectory(data: Uint8Array, decode: (bytes: Uint8Array) => string): Statistics | undefined {
  if (data.length !== 30 && data.length !== 40) return undefined;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const digits = (at: number, count: number): string =>
    [...data.subarray(at, at + count)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  // A century byte, then YYDDD and a sign, packed.
  const julian = (at: number): string => `${19 + view.getUint8(at)}${digits(at + 1, 3).slice(0, 5)}`;
  // Load modules keep other data here.
  if (!dateOf(julian(8)) || view.getUint8(8) > 1) return undefined;
  const level = [0, 1].map((at) => String(view.getUint8(at) % 100).padStart(2, "0")).join("");
  const lines = data.length === 40 && view.getUint8(2) & 0x20 ? view.getUint32(28) : view.getUint16(14);
  return statistics(
    level,
    julian(4),
    julian(8),
    digits(12, 2),
    lines,
    decode(data.subarray(20, 28)).replace(/[\0 ]+$/, ""),
  );
}

export function checkLineCount(recorded: Statistics, lines: number): Remark[] {
  if (recorded.lines === lines) return [];
  if (lines > HIGHEST_COUNT && recorded.lines <= HIGHEST_COUNT) return [];
  const facts = `It has ${counted(lines, "line")}, and its ISPF statistics say ${grouped(recorded.lines)}.`;
  return [
    lines < recorded.lines
      ? remark(
          "LINE_COUNT_DIFFERS",
          `${facts} Either they are out of date or lines are missing: check the member's end.`,
        )
      : remark("LINE_COUNT_DIFFERS", `${facts} They are probably out of date.`, { severity: "info" }),
  ];
}
