/** The manual, one of its pages by its file's name, or a heading or a finding's code there: `helpHref("findings", "NO_BANNER")`. */
export function helpHref(page?: string, anchor?: string): string {
  return `/help${page ? `/${encodeURIComponent(page)}` : ""}${anchor ? `#${encodeURIComponent(anchor)}` : ""}`;
}
