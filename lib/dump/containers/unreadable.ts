/** Containers that are recognised, so that the error can say what to ask for instead. */
import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { refusing } from "@/lib/dump/layout";
import type { Container } from "./container";
import { field } from "./data-set";

const UNLOADED = "THIS IS AN UNLOADED DATA SET PRODUCED BY";

export const IEHMOVE: Container = {
  id: "iehmove",
  label: "IEHMOVE unload",
  sign: `Its first record reads ${UNLOADED}.`,
  is: (head) => field(head, 0) === 1 && decodeSingleByte(head.subarray(5, 45), tableOf("ibm-037")) === UNLOADED,
  open: () =>
    refusing("It was unloaded by IEHMOVE, whose layout is not supported. Ask for an XMIT file or an IEBCOPY unload."),
};

export const WORKSTATION_TERSE: Container = {
  id: "terse-pc",
  label: "TERSE of a workstation",
  sign: "Its bytes 1 to 3 are 89 69 A5.",
  is: (head) => (head[0] === 1 || head[0] === 7) && field(head, 1, 3) === 0x8969a5,
  open: () =>
    refusing("It was tersed on a workstation, which is not supported. Ask for a ZIP, or for AMATERSE to be used."),
};
