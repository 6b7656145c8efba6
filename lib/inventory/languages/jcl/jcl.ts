import { language } from "@/lib/inventory/languages/language";
import { hasSlashes, isPlainComment, readJcl } from "./read-jcl";
import { scanJcl } from "./scan-jcl";

export const jcl = language({
  family: "JCL",
  contents: {
    "jcl-job": {
      label: "JCL Job",
      extensions: ["jcl"],
      otherExtensions: ["job", "jcllib", "cntl"],
      places: ["JCL", "JCLLIB", "JOB", "JOBS", "JOBLIB"],
    },
    "jcl-procedure": {
      label: "JCL Procedure",
      extensions: ["prc"],
      otherExtensions: ["proc", "proclib"],
      places: ["PROCLIB", "PROC", "PROCS", "PRC"],
    },
    "jcl-include": { label: "JCL Include", extensions: ["inc", "mbr"], places: ["JCLINC"] },
  },
  opens: hasSlashes,
  isComment: isPlainComment,
  readers: [readJcl],
  scan: scanJcl,
});
