import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FINDINGS } from "@/lib/findings";
import { textOf } from "@/lib/testing/fixtures";
import { split } from "@/lib/testing/split";
import { smallLibraries, WRITERS } from "@/lib/testing/written-dumps";
import { detectDump } from "./detection/detect";
import { HEAD_BYTES } from "./layout";

// The first 128 KiB are read in one piece, so only a long dump puts chunk borders inside records.
const FILLER = Array(1700).fill("       MOVE WS-TOTAL TO WS-TOTAL".padEnd(79, "."));
const libraries = fc
  .tuple(smallLibraries, fc.nat(3))
  .map(([members, kind]) => ({ ...(kind === 0 && { FILLER00: FILLER }), ...members }));
const chunkSize = fc.integer({ min: 1, max: 500 });
const textsOf = ({ members }) => members.map(({ name, text }) => [name.replace(/\.C$/, ""), text]);

describe.each(WRITERS)("$name", ({ layout, write, noticesCuts }) => {
  test("is read back at any chunk size, and detected", () => {
    fc.assert(
      fc.property(libraries, chunkSize, (members, size) => {
        const bytes = write(members);
        const dump = split(bytes, layout, size);
        expect(textsOf(dump)).toEqual(Object.entries(members).map(([member, lines]) => [member, textOf(lines)]));
        expect(dump.remarks.filter(({ severity }) => severity !== "info")).toEqual([]);
        const sample = { head: bytes.subarray(0, HEAD_BYTES), whole: bytes.length <= HEAD_BYTES, size: bytes.length };
        expect(detectDump(sample)).toMatchObject({ sure: true, format: dump.format, settings: layout });
      }),
      { seed: 1964, numRuns: 12 },
    );
  });

  test("cut or changed anywhere, gives members or a coded finding", () => {
    fc.assert(
      fc.property(libraries, fc.nat(), fc.option(fc.nat(255), { freq: 2 }), chunkSize, (members, place, byte, size) => {
        const bytes = write(members);
        const at = place % bytes.length;
        const dump = split(byte === null ? bytes.subarray(0, at) : bytes.fill(byte, at, at + 1), layout, size);
        expect(dump.codes.filter((code) => !(code in FINDINGS))).toEqual([]);
        // Only a damaged dump may lose a member that it began.
        expect(dump.members.length).toBeGreaterThanOrEqual(dump.banners - Number(dump.damaged));
        if (byte !== null || !noticesCuts) return;
        for (const [member, text] of textsOf(dump)) expect(text).toBe(textOf(members[member]));
        if (at >= 100 && dump.format !== "iebptpch" && !dump.damaged)
          expect(dump.members).toHaveLength(Object.keys(members).length);
      }),
      { seed: 1964, numRuns: 25 },
    );
  });
});
