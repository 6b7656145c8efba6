import type { Container } from "@/lib/dump/containers/container";
import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { remark } from "@/lib/findings";
import { counted } from "@/lib/words";
import { Segments } from "./segments";
import { Transmission } from "./transmission";

/** An XMIT file that was transferred as text, which cannot be undone. */
export function isTranslatedXmit(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(0, 14)).indexOf("INMR01") >= 2;
}

export const XMIT: Container = {
  id: "xmit",
  label: "TSO XMIT",
  sign: "It starts with INMR01 in EBCDIC.",
  is: (head) => head[2] === 0xc9 && decodeSingleByte(head.subarray(2, 8), tableOf("ibm-037")) === "INMR01",
  open: (contents) => {
    const segments = new Segments(new Transmission(contents));
    function end(): void {
      segments.end();
      // Up to a card may be left over from the sender's buffer.
      if (segments.surplus <= 80) return;
      const message = `${counted(segments.surplus, "byte")} after the end of the transmission were not read. If several XMIT files were joined, deliver them apart.`;
      contents.tell(remark("TEXT_OUTSIDE_MEMBER", message));
    }
    return { push: (chunk) => segments.push(chunk), end };
  },
};
