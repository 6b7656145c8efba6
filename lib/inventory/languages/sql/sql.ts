import { isEnclosed } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readDdl } from "./read-ddl";
import { scanDdl } from "./scan-ddl";

export const sql = language({
  family: "Other",
  contents: {
    "sql-ddl": { label: "SQL DDL", extensions: ["sql", "ddl"], places: ["DDL", "DDLLIB", "DDLSRC"], accompanies: true },
  },
  readers: [readDdl],
  skips: [isEnclosed],
  scan: scanDdl,
});
