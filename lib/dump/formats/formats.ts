import { bannerFormat } from "./banner";
import type { FormatDefinition } from "./format";
import { iebptpchFormat } from "./iebptpch/iebptpch";
import { iebupdteFormat } from "./iebupdte";
import { librarianFormat } from "./librarian";
import { panvaletFormat } from "./panvalet";
import { vseFormat } from "./vse";

/** The formats that a banner prefix can select. The last takes any prefix. */
export const FORMATS: FormatDefinition[] = [
  iebptpchFormat,
  iebupdteFormat,
  panvaletFormat,
  librarianFormat,
  vseFormat,
  bannerFormat,
];

export function formatFor(banner: string): FormatDefinition {
  return FORMATS.find((format) => format.selectedBy(banner)) ?? bannerFormat;
}
