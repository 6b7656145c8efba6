import type { DumpSettings } from "@/lib/extraction/settings/settings";
import { contentInWords } from "@/lib/inventory/library-content";
import type { Column } from "../lists/DataTable";
import { Mono } from "../shell/Mono";

/** The four settings, as columns of any table whose rows have them. */
export function settingsColumns<Row>(of: (row: Row) => DumpSettings, { sortable = false } = {}): Column<Row>[] {
  return [
    { id: "libraryContent", header: "Library content", sortable, cell: (row) => contentInWords(of(row)) },
    {
      id: "banner",
      header: "Banner prefix",
      sortable,
      cell: (row) => <Mono>{of(row).banner.replace(/^ +/, (blanks) => "␣".repeat(blanks.length))}</Mono>,
    },
    { id: "leftMargin", header: "Left margin", sortable, cell: (row) => of(row).leftMargin },
    { id: "lineMaxLength", header: "Line maxLength", sortable, cell: (row) => of(row).lineMaxLength },
  ];
}
