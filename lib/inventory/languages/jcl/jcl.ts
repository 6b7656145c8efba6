import { language } from "@/lib/inventory/languages/language";
import { scanJcl } from "./scan-jcl";

const START = /^\s*\/\/(?:\*|[A-Z#$@][A-Z0-9#$@.]* +[A-Z]+\b| +(?:SET|JCLLIB|INCLUDE|DD|EXEC|PROC|IF|JOB) )/;

export const jcl = language({
  family: "JCL",
  contents: {
    "jcl-job": { label: "JCL Job", extensions: ["jcl"] },
    "jcl-procedure": { label: "JCL Procedure", extensions: ["prc"] },
    "jcl-include": { label: "JCL Include", extensions: ["inc", "mbr"] },
  },
  signs: [],
  byStart: (text) => {
    if (!START.test(text)) return undefined;
    const operation = /^\/\/(?!\*)\S* +(JOB|PROC|EXEC)(?: |$)/m.exec(text)?.[1];
    if (operation === "JOB") return { content: "jcl-job", plain: true };
    return { content: operation ? "jcl-procedure" : "jcl-include", plain: operation === "PROC" };
  },
  scan: scanJcl,
});
