import { language, sign } from "@/lib/inventory/languages/language";
import { OPERATION } from "@/lib/inventory/languages/macro-statements";
import { scanIms } from "./scan-ims";

export const ims = language({
  family: "IMS",
  contents: {
    "ims-dbd": { label: "IMS DBD", extensions: ["dbd"] },
    "ims-psb": { label: "IMS PSB", extensions: ["psb"] },
    "ims-transaction": { label: "IMS Transaction", extensions: ["tra"] },
    "ims-mfs": { label: "IMS MFS", extensions: ["mfs"] },
  },
  signs: [
    sign(4, "ims-dbd", true, `${OPERATION}(?:DBD +\\S*NAME=|DBDGEN\\b)`),
    sign(5, "ims-psb", true, `${OPERATION}(?:PCB +\\S*TYPE=|PSBGEN +\\S+=)`),
    sign(6, "ims-mfs", true, `${OPERATION}(?:(?:DEV|MSG) +TYPE=|DFLD +\\S*POS=|MFLD +\\S*LTH=)`),
    sign(7, "ims-transaction", true, `${OPERATION}(?:APPLCTN +\\S*PSB=|TRANSACT +\\S*CODE=)`),
  ],
  scan: scanIms,
});
