import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { type DumpLayout, WHOLE_LINES } from "@/lib/dump/layout";
import { Members } from "@/lib/dump/lines/members";
import type { DumpListener } from "@/lib/dump/listener";
import type { OpenDump } from "@/lib/dump/opener";
import { remark } from "@/lib/findings";
import { counted } from "@/lib/words";
import { RecordMembers } from "./record-members";
import { Segments } from "./segments";
import { Transmission } from "./transmission";

export const XMIT = { id: "xmit", label: "TSO XMIT" };

export function isXmit(head: Uint8Array): boolean {
  return decodeSingleByte(head.subarray(2, 8), tableOf("ibm-037")) === "INMR01";
}

/** An XMIT file that was transferred as text, which cannot be undone. */
export function isTranslatedXmit(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(0, 14)).indexOf("INMR01") >= 2;
}

/** A TSO TRANSMIT file. It gives its own names and record lengths, so only the code page is a setting. */
export function openXmit(layout: DumpLayout, listener: DumpListener): OpenDump {
  const assumed = !isEbcdic(layout.encoding);
  const encoding = assumed ? "ibm-037" : layout.encoding;
  const members = new Members({ ...layout, ...WHOLE_LINES }, { encoding, records: true }, listener);
  const records = new RecordMembers(members, { ...layout, encoding, assumed }, listener.line !== undefined);
  const segments = new Segments(new Transmission(members, records));
  function end(): void {
    segments.end();
    // Up to a card may be left over from the sender's buffer.
    if (segments.surplus <= 80) return;
    const message = `${counted(segments.surplus, "byte")} after the end of the transmission were not read. If several XMIT files were joined, deliver them apart.`;
    members.onDump.add("TEXT_OUTSIDE_MEMBER", 1, () => remark("TEXT_OUTSIDE_MEMBER", message, { line: undefined }));
  }
  return {
    members,
    reader: { push: (chunk) => segments.push(chunk), end },
    pending: () => records.pending,
    describe: () => ({ format: XMIT.id, encoding, records: "XMIT" }),
  };
}
