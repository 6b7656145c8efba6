/** PostgreSQL's text holds neither a NUL nor half a surrogate pair, so each gets a stand-in. */
export const storable = (text: string): string => text.replaceAll("\0", "␀").replace(/\p{Cs}/gu, "\ufffd");
