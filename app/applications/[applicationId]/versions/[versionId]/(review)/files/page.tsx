import { fileListSchema, listFiles } from "@/lib/console/review/list-files";
import { extractedPage } from "../../version-page";
import { FilesTable } from "./FilesTable";

export default extractedPage(async (version, query) => (
  // The first release named the filter `outcome`.
  <FilesTable
    version={version}
    files={await listFiles(version, fileListSchema.parse({ show: query.outcome, ...query }))}
  />
));
